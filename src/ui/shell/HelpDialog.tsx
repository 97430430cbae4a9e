import { activeShortcuts, shortcutLabel } from '../controls/command';
import { Dialog } from '../controls/Dialog';
import { Facts } from '../controls/Facts';
import type { Fact } from '../controls/Facts';

const MAP_KEYS: Fact[] = [
  ['Pan', '← ↑ → ↓'],
  ['Zoom in, zoom out', '+ −'],
  ['Fit the network', '0'],
  ['Next, previous site', 'Full stop, comma'],
  ['Next, previous link', '] ['],
  ['Click that site or link', 'Enter'],
];

export function HelpDialog({ onClose }: { onClose(): void }) {
  const keys = new Map(activeShortcuts().map((command) => [command.label, shortcutLabel(command)]));
  return (
    <Dialog title="Shortcuts and credits" onClose={onClose}>
      <h3>On this screen</h3>
      <Facts rows={[...keys]} />
      <h3>While a map has the focus</h3>
      <Facts rows={MAP_KEYS} />
      <p className="hint">
        Spanwright solves on this device, with searches of its own and with HiGHS. The map is from
        Natural Earth and the places are from GeoNames.{' '}
        <a href="credits.txt" target="_blank">
          Credits and licences
        </a>
      </p>
    </Dialog>
  );
}
