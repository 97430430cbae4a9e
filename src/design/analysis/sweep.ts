import { pairs, range } from 'd3-array';
import { scaleTraffic } from '../../network/tools/traffic';
import type { Network } from '../../network/types';
import type { Problem } from '../problem';
import { isCheaper } from '../result';
import type { Result } from '../result';
import { isOrderOpen } from './ranking';
import { entryFor } from './variants';
import type { Entry, Variant } from './variants';

/** A range of factors by which to multiply every demand, or every setup cost. */
export interface Sweep {
  quantity: 'traffic' | 'setup';
  from: number;
  to: number;
  points: number;
}

export const DEFAULT_SWEEPS: Record<Sweep['quantity'], Sweep> = {
  setup: { quantity: 'setup', from: 0.01, to: 100, points: 9 },
  traffic: { quantity: 'traffic', from: 0.5, to: 4, points: 8 },
};

/** A range of ten times or more is stepped by equal ratios, so that its low end is not skipped. */
export function isGeometric({ from, to }: Sweep): boolean {
  return from > 0 && to / from >= 10;
}

export function sweepFactors(sweep: Sweep): number[] {
  const { from, to, points } = sweep;
  return range(points).map((point) => {
    const part = point / (points - 1);
    if (point === 0 || part === 1) return point === 0 ? from : to;
    return isGeometric(sweep)
      ? Number((from * (to / from) ** part).toPrecision(3))
      : Number((from + (to - from) * part).toPrecision(6));
  });
}

function scaled(network: Network, quantity: Sweep['quantity'], factor: number): Network {
  if (quantity === 'traffic') return scaleTraffic(network, factor);
  const links = network.links.map((each) => ({ ...each, setupCost: each.setupCost * factor }));
  return { ...network, links };
}

/** Every variant at every point. An entry's group is the number of its point. */
export function sweepEntries(
  network: Network,
  asked: Problem,
  variants: Variant[],
  sweep: Sweep,
): Entry[] {
  return sweepFactors(sweep).flatMap((factor, point) => {
    const changed = scaled(network, sweep.quantity, factor);
    return variants.map((variant) => ({
      ...entryFor(changed, asked, variant),
      key: `${variant.key}@${point}`,
      group: point,
    }));
  });
}

/** One variant's result at each point of a sweep. */
export interface Series {
  label: string;
  results: Result[];
}

export interface Crossover {
  /** Interpolated between the two points on either side. */
  factor: number;
  cheaperBelow: string;
  cheaperAbove: string;
  /** Whether bounds prove the order at both of those points. */
  isSettled: boolean;
}

function crossoversBetween(sweep: Sweep, one: Series, other: Series): Crossover[] {
  const factors = sweepFactors(sweep);
  const leads = factors.flatMap((factor, point) => {
    const [own, rival] = [one.results[point], other.results[point]];
    if (!own.design || !rival.design) return [];
    const [cost, rivalCost] = [own.design.cost, rival.design.cost];
    if (!isCheaper(cost, rivalCost) && !isCheaper(rivalCost, cost)) return [];
    return [{ factor, lead: rivalCost - cost, isOpen: isOrderOpen(own, rival) }];
  });
  return pairs(leads)
    .filter(([below, above]) => below.lead > 0 !== above.lead > 0)
    .map(([below, above]) => ({
      // A fixed design's cost is linear in the setup factor, so the factor is interpolated as it is.
      factor:
        below.factor + ((above.factor - below.factor) * below.lead) / (below.lead - above.lead),
      cheaperBelow: below.lead > 0 ? one.label : other.label,
      cheaperAbove: below.lead > 0 ? other.label : one.label,
      isSettled: !below.isOpen && !above.isOpen,
    }));
}

/** Where two variants change places in the order of cost, from the lowest factor up. */
export function findCrossovers(sweep: Sweep, series: Series[]): Crossover[] {
  return series
    .flatMap((one, index) =>
      series.slice(index + 1).flatMap((other) => crossoversBetween(sweep, one, other)),
    )
    .sort((one, other) => one.factor - other.factor);
}
