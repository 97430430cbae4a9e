import { rankSingleFailures } from '../../design/analysis/failure';
import type { Plan } from '../../design/analysis/plan';
import { formatTraffic } from '../controls/format';
import type { LegendItem } from '../map/legend-items';
import type { LinkStyle } from '../map/link-styles';

const HARMLESS = 'var(--harm-none)';
const RAMP = [1, 2, 3, 4].map((step) => `var(--harm-${step})`);

/** Colours each link and site by the traffic that its failure alone would lose. */
export function harmColours(plan: Plan) {
  const ranked = rankSingleFailures(plan);
  const worst = ranked[0]?.lost ?? 0;
  const linkStyles = new Map<string, LinkStyle>();
  const siteColours = new Map<string, string>();
  for (const { kind, id, lost } of ranked) {
    const part = lost > 0 ? lost / worst : 0;
    const colour = lost > 0 ? RAMP[Math.ceil(part * RAMP.length) - 1] : HARMLESS;
    if (kind === 'site') siteColours.set(id, colour);
    else linkStyles.set(id, { colour, width: 2 + 7 * part });
  }
  const legend: LegendItem[] = [
    { label: 'Its failure loses nothing', colour: HARMLESS, width: 2 },
    { from: 'Loses a little', ramp: RAMP, label: formatTraffic(worst, plan.network.units) },
  ];
  return { linkStyles, siteColours, legend };
}
