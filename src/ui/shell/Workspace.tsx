import {
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronUp,
  Maximize2,
  Minimize2,
} from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { openDrawerTab, setFolded, useView } from '../../store/view';
import { Boundary } from '../controls/Boundary';
import { IconButton } from '../controls/Button';
import { Tabs } from '../controls/Tabs';
import type { Tab } from '../controls/Tabs';

interface SidePanelProps {
  side: 'left' | 'right';
  label: string;
  footer?: ReactNode;
  children: ReactNode;
}

function SidePanel({ side, label, footer, children }: SidePanelProps) {
  const isFolded = useView((state) => state.folded[side]);
  const name = label.toLowerCase();
  return (
    <section className={`side-panel ${side}`} aria-label={label} data-folded={isFolded}>
      <div className="side-panel-body" tabIndex={0}>
        <Boundary name={`The ${name} panel`}>{children}</Boundary>
      </div>
      {footer && (
        <div className="side-panel-footer stack">
          <Boundary name="This part">{footer}</Boundary>
        </div>
      )}
      <IconButton
        className="side-panel-handle"
        icon={isFolded === (side === 'left') ? ChevronRight : ChevronLeft}
        label={`${isFolded ? 'Show' : 'Hide'} ${name}`}
        onClick={() => setFolded(side, !isFolded)}
      />
    </section>
  );
}

function Drawer({ tabs }: { tabs: Tab[] }) {
  const isFolded = useView((state) => state.folded.drawer);
  const openTab = useView((state) => state.drawerTab);
  const [isTall, setTall] = useState(false);
  const actions = (
    <>
      {!isFolded && (
        <IconButton
          icon={isTall ? Minimize2 : Maximize2}
          label={isTall ? 'Shrink drawer' : 'Enlarge drawer'}
          onClick={() => setTall(!isTall)}
        />
      )}
      <IconButton
        icon={isFolded ? ChevronUp : ChevronDown}
        label={isFolded ? 'Show drawer' : 'Hide drawer'}
        onClick={() => setFolded('drawer', !isFolded)}
      />
    </>
  );
  return (
    <section
      className="drawer"
      aria-label="Drawer"
      data-size={isFolded ? 'folded' : isTall ? 'tall' : 'usual'}
    >
      <Tabs
        label="Drawer"
        tabs={tabs}
        value={openTab}
        onChange={openDrawerTab}
        actions={actions}
        folded={isFolded}
      />
    </section>
  );
}

interface WorkspaceProps {
  left?: ReactNode;
  leftLabel?: string;
  /** Stays in sight at the foot of the left panel. */
  leftFooter?: ReactNode;
  right?: ReactNode;
  rightLabel?: string;
  drawer?: Tab[];
  /** The stage, a positioned flex column: usually a map, with whatever floats over it. */
  children: ReactNode;
}

/** The layout that each mode fills. Every part is optional, folds, and contains its own faults. */
export function Workspace(props: WorkspaceProps) {
  const { left, leftLabel = 'Settings', leftFooter, right, rightLabel = 'Inspector' } = props;
  return (
    <div className="workspace">
      {left && (
        <SidePanel side="left" label={leftLabel} footer={leftFooter}>
          {left}
        </SidePanel>
      )}
      <div className="stage">
        <Boundary name="The map">{props.children}</Boundary>
      </div>
      {right && (
        <SidePanel side="right" label={rightLabel}>
          {right}
        </SidePanel>
      )}
      {props.drawer && <Drawer tabs={props.drawer} />}
    </div>
  );
}
