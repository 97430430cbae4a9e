import { activeShortcuts, shortcutLabel } from '../controls/command';
import { Dialog } from '../controls/Dialog';
import { Facts } from '../controls/Facts';
import type { Fact } from '../controls/Facts';

const MAP_KEYS: Fact[] = [
  ['Pan', '← ↑ → ↓'],
  ['Zoom in, zoom out', '+ −'],
  ['Fit the network', '0'],
  ['Next, previous site', '. ,'],
  ['Next, previous link', '] ['],
];

export function ShortcutsDialog({ onClose }: { onClose(): void }) {
  const keys = new Map(activeShortcuts().map((command) => [command.label, shortcutLabel(command)]));
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <h3>On this screen</h3>
      <Facts rows={[...keys]} />
      <h3>While a map has the focus</h3>
      <Facts rows={MAP_KEYS} />
    </Dialog>
  );
}
