import { Check } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { Point } from '../../network/geometry';
import { shortcutLabel } from './command';
import type { Command } from './command';

export type MenuItem = Command | { heading: string } | 'separator';

function Item({ item }: { item: MenuItem }) {
  if (item === 'separator') return <Radix.Separator className="menu-separator" />;
  if ('heading' in item) {
    return <Radix.Label className="menu-heading hint">{item.heading}</Radix.Label>;
  }
  const { label, icon: Icon, hint, checked, enabled = true } = item;
  const Row = checked === undefined ? Radix.Item : Radix.CheckboxItem;
  return (
    <Row className="menu-item" disabled={!enabled} checked={checked} onSelect={() => item.run()}>
      {Icon && <Icon aria-hidden />}
      <div>
        {label}
        {hint && <p className="hint">{hint}</p>}
      </div>
      {checked && <Check aria-hidden />}
      {item.key && <kbd>{shortcutLabel(item)}</kbd>}
    </Row>
  );
}

function Items({ items }: { items: MenuItem[] }) {
  return (
    <Radix.Portal>
      <Radix.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
        {items.map((item, index) => (
          <Item key={index} item={item} />
        ))}
      </Radix.Content>
    </Radix.Portal>
  );
}

/** A menu that drops from its child, a button. */
export function Menu({ items, children }: { items: MenuItem[]; children: ReactElement }) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{children}</Radix.Trigger>
      <Items items={items} />
    </Radix.Root>
  );
}

interface PointMenuProps {
  label: string;
  /** In the window's pixels. */
  at: Point;
  items: MenuItem[];
  onClose(): void;
}

/** A context menu, open for as long as it is mounted. */
export function PointMenu({ label, at, items, onClose }: PointMenuProps) {
  return createPortal(
    <Radix.Root open modal={false} onOpenChange={onClose}>
      <Radix.Trigger
        className="visually-hidden"
        aria-label={label}
        style={{ position: 'fixed', left: at.x, top: at.y }}
      />
      <Items items={items} />
    </Radix.Root>,
    document.body,
  );
}
