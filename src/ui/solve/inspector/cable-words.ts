import type { CableCount } from '../../../design/design';
import type { Units } from '../../../network/types';
import { formatNumber, formatTraffic } from '../../controls/format';

/** Such as “2 × 100 Gb/s + 1 × 10 Gb/s”. */
export function formatCables(cables: CableCount[], units: Units): string {
  const kinds = cables.map(
    ({ count, capacity }) => `${formatNumber(count)}\u00a0×\u00a0${formatTraffic(capacity, units)}`,
  );
  return kinds.join(' + ') || 'None';
}
