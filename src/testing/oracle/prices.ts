import { sum } from 'd3-array';
import type { Problem } from '../../design/problem';
import type { CableType, Demand, Link, Network } from '../../network/types';

const ROUNDING = 1e-9;

/** A link's cables, with their ports in the price. */
export function cablesOf(problem: Problem, link: Link): CableType[] {
  return link.cables.map((cable) => ({ ...cable, price: cable.price + 2 * problem.portCost }));
}

function wholeCablePrice([cable, ...others]: CableType[], load: number): number {
  if (load <= ROUNDING) return 0;
  if (!cable) return Infinity;
  const withOneMore = cable.price + wholeCablePrice([cable, ...others], load - cable.capacity);
  return Math.min(withOneMore, wholeCablePrice(others, load));
}

/** The least price of cables for a load, by trying every combination. */
export function coverPrice(problem: Problem, link: Link, load: number): number {
  const cables = cablesOf(problem, link);
  if (problem.capacity === 'modular' || load <= ROUNDING) return wholeCablePrice(cables, load);
  const prices = cables.map(({ capacity, price }) =>
    capacity === Infinity ? price : (load / capacity) * price,
  );
  return Math.min(...prices);
}

/** What building a link adds to the cost, before its cables. */
export function setupOf(link: Link) {
  return link.existingCapacity > 0 ? 0 : link.setupCost;
}

export function existingPlantCost({ links }: Network) {
  return sum(links, (link) => (link.existingCapacity > 0 ? link.setupCost + link.existingCost : 0));
}

export function hopLimitOf(problem: Problem, demand: Demand) {
  const own = problem.demandHops ? demand.hopLimit : undefined;
  return Math.min(problem.maxHops ?? Infinity, own ?? Infinity);
}
