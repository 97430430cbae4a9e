import { max } from 'd3-array';
import { protectionBy } from '../../models/cycle-model';
import type { Instance } from '../../models/instance';
import type { PlanCycle } from '../../models/plan';
import { CyclePricer } from './cycle-pricer';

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
