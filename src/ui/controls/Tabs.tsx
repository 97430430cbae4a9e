import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { Boundary } from './Boundary';

export interface Tab {
  id: string;
  label: string;
  /** Mounted only while its tab is open. It may be lazy. */
  content: ReactNode;
}

interface TabsProps {
  label: string;
  tabs: Tab[];
  /** The first tab opens when none has this id. */
  value: string | null;
  onChange(id: string): void;
  /** Sits at the end of the bar. */
  actions?: ReactNode;
  /** Shows the bar alone. */
  folded?: boolean;
}

export function Tabs({ label, tabs, value, onChange, actions, folded }: TabsProps) {
  const open = tabs.find((tab) => tab.id === value) ?? tabs[0];
  return (
    <Radix.Root className="tabs" value={folded ? '' : open.id} onValueChange={onChange}>
      <div className="tab-bar">
        <Radix.List aria-label={label}>
          {tabs.map((tab) => (
            <Radix.Trigger key={tab.id} value={tab.id}>
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      {tabs.map((tab) => (
        <Radix.Content key={tab.id} value={tab.id} className="tab-panel">
          <Boundary name={`The ${tab.label} tab`}>{tab.content}</Boundary>
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
