import { max } from 'd3-array';
import { PROTECTED, SPARE_CYCLE, cyclesInUse, protectionBy } from '../../models/cycle-model';
import type { Instance } from '../../models/instance';
import { Mip } from '../../models/mip';
import type { PlanCycle } from '../../models/plan';
import { weightOf } from '../../network/shortest-paths';
import { withRelaxation } from '../highs/relaxation';
import type { NewColumn } from '../highs/relaxation';
import type { Search } from '../search';
import { CyclePricer } from './cycle-pricer';
import type { PricedCycle } from './cycle-pricer';

/** A network with no more links gains one cycle a round, which is easiest to follow. */
const LINKS_PER_CYCLE_ADDED = 60;

/** The price of a unit of spare capacity on each link. */
export function spareRates({ costs, totalTraffic, graph }: Instance): number[] {
  return costs.map((cost) => cost.rate(totalTraffic * graph.siteCount || 1));
}

/** Protects each link that is still short, heaviest first, by the cheapest cycle through it. */
export function firstCycles(instance: Instance, working: Float64Array): PlanCycle[] {
  const { costs, graph } = instance;
  const rates = spareRates(instance);
  const pricer = new CyclePricer(instance, rates);
  const short = Array.from(working);
  const built = short.map((load) => load > 0);
  const cycles: PlanCycle[] = [];
  for (const link of graph.links.toSorted((one, other) => working[other] - working[one])) {
    const capacity = short[link];
    if (capacity <= 0) continue;
    const weights = rates.map((rate, other) =>
      costs[other].limit < Infinity
        ? max(rates)! * capacity * graph.siteCount + 1
        : rate * capacity + (built[other] ? 0 : costs[other].setup),
    );
    const links = pricer.through(link, weights)!;
    for (const member of links) built[member] = true;
    for (const [other, units] of protectionBy(instance, links)) short[other] -= units * capacity;
    cycles.push({ links, capacity });
  }
  return cycles;
}

export interface Generated {
  /** Every cycle that entered the master. */
  cycles: number[][];
  /** The master's last solution. */
  spare: PlanCycle[];
  /** The least that spare capacity can cost by the unit, over all cycles; null if cut short. */
  leastSpareCost: number | null;
}

/**
 * Column generation. The master LP protects each link's working load with the cycles known, and
 * its duals price the links. The pricer then looks for a cycle that pays at those prices.
 */
export async function generateCycles(
  search: Search,
  instance: Instance,
  working: Float64Array,
  first: PlanCycle[],
  seconds: number,
  onSpare: (spare: PlanCycle[]) => void,
): Promise<Generated> {
  const { graph, network, trafficUnit } = instance;
  const highs = await search.highs();
  const secondsLeft = search.budget(seconds);
  const rates = spareRates(instance);
  const pricer = new CyclePricer(instance, rates);
  const limit = -1e-7 * max(rates)! - Number.MIN_VALUE;
  const perRound = Math.ceil(graph.links.length / LINKS_PER_CYCLE_ADDED) ** 2;
  const idsOf = (links: number[]) => links.map((link) => network.links[link].id);

  // Building and verifying a design takes time in proportion to its routes.
  const secondsBetweenOffers = instance.commodities.length / 10_000;
  let isDue = search.after(0);

  const mip = new Mip();
  const generated: Generated = {
    cycles: first.map(({ links }) => links),
    spare: first,
    leastSpareCost: null,
  };
  const columns = generated.cycles.map((links) =>
    mip.column(SPARE_CYCLE, '', { cost: weightOf(links, rates) }),
  );
  const terms = Array.from(working, (): [number, number][] => []);
  generated.cycles.forEach((links, index) => {
    for (const [link, units] of protectionBy(instance, links))
      terms[link].push([columns[index], units]);
  });
  // The row of each link has the link's own index.
  working.forEach((load, link) => mip.atLeast(PROTECTED, '', terms[link], load));

  function columnFor({ links }: PricedCycle): NewColumn {
    const options = { cost: weightOf(links, rates) };
    return { family: SPARE_CYCLE, label: '', options, entries: protectionBy(instance, links) };
  }

  await withRelaxation(highs, mip, async (master) => {
    while (secondsLeft() > 0) {
      const solution = master.solve(secondsLeft());
      if (solution === null || solution.value === Infinity) return;
      generated.spare = cyclesInUse(generated.cycles, [...solution.values]);
      if (isDue()) {
        onSpare(generated.spare);
        isDue = search.after(secondsBetweenOffers);
      }
      const prices = Array.from(working, (_, link) => Math.max(0, solution.duals[link] ?? 0));
      const likely = pricer
        .likely(
          prices,
          generated.spare.map(({ links }) => links),
        )
        .filter((cycle) => cycle.reducedCost < limit);
      const paying = likely.length > 0 ? likely : pricer.exact(highs, prices, limit, secondsLeft);
      if (paying === null) return;

      const [best] = paying as (PricedCycle | undefined)[];
      const iteration = {
        masterValue: solution.value,
        linkPrices: graph.links
          .filter((link) => prices[link] > 0)
          .map((link) => ({ link: network.links[link].id, price: prices[link] / trafficUnit })),
        cycle: best ? idsOf(best.links) : null,
        reducedCost: best ? best.reducedCost / trafficUnit : null,
      };
      search.emit({ type: 'iteration', iteration });
      if (!best) return void (generated.leastSpareCost = solution.value);

      const distinct = new Map(paying.map((cycle) => [cycle.links.toSorted().join(), cycle]));
      const entering = [...distinct.values()].slice(0, perRound);
      master.addColumns(entering.map(columnFor));
      generated.cycles.push(...entering.map(({ links }) => links));
      await search.pause();
    }
  });
  return generated;
}
