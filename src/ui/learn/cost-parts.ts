import type { CostBreakdown } from '../../design/cost';
import type { BarPart } from '../solve/inspector/Bar';

export function costParts(cost: CostBreakdown): BarPart[] {
  return [
    { label: 'Setup', value: cost.setup, colour: 'var(--series-1)' },
    { label: 'Cables', value: cost.cables, colour: 'var(--series-2)' },
    { label: 'Equipment', value: cost.equipment, colour: 'var(--series-3)' },
    { label: 'Routing', value: cost.routing, colour: 'var(--series-4)' },
    { label: 'Existing plant', value: cost.existing, colour: 'var(--series-5)' },
  ];
}
