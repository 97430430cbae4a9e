import { laysCables, siteTraffic } from '../design/problem';
import type { Problem } from '../design/problem';
import { indexById } from '../network/graph';
import type { Network } from '../network/types';

/** The part of a commodity that one demand supplies. */
export interface CommodityPart {
  demand?: string;
  /** In the network's own unit. */
  amount: number;
  /** The demand runs from the commodity's target to its source. */
  reversed: boolean;
}

/** Traffic that is routed as one: the demands between two sites, unless a rule keeps them apart. */
export interface Commodity {
  source: number;
  target: number;
  /** In the instance's traffic unit. */
  amount: number;
  /** `Infinity` where no limit can bind. */
  hopLimit: number;
  parts: CommodityPart[];
}

function starCommodities(network: Network, hub: number): Commodity[] {
  const traffic = siteTraffic(network);
  return network.sites.flatMap((site, source) => {
    const amount = traffic.get(site.id)!;
    if (source === hub || amount === 0) return [];
    const parts = [{ amount, reversed: false }];
    return [{ source, target: hub, amount, hopLimit: Infinity, parts }];
  });
}

function demandCommodities(network: Network, problem: Problem): Commodity[] {
  const siteIndex = indexById(network.sites);
  const directed = problem.protection === 'self-healing';
  const siteCount = network.sites.length;
  const bySource = network.sites.map((): Commodity[] => []);
  const shared = network.sites.map(() => new Map<number, Commodity>());

  function add(demand: string, from: number, to: number, amount: number, hopLimit: number) {
    const reversed = !directed && from > to;
    const source = reversed ? to : from;
    const target = reversed ? from : to;
    const part = { demand, amount, reversed };
    const key = target + (hopLimit < Infinity ? (hopLimit + 1) * siteCount : 0);
    const known = shared[source].get(key);
    if (known) {
      known.amount += amount;
      known.parts.push(part);
      return;
    }
    const commodity = { source, target, amount, hopLimit, parts: [part] };
    bySource[source].push(commodity);
    if (problem.routing !== 'single') shared[source].set(key, commodity);
  }

  for (const demand of network.demands) {
    if (demand.amount === 0) continue;
    const from = siteIndex.get(demand.source)!;
    const to = siteIndex.get(demand.target)!;
    const ownLimit = problem.demandHops ? demand.hopLimit : undefined;
    const limit = Math.min(problem.maxHops ?? Infinity, ownLimit ?? Infinity);
    const hopLimit = limit < siteCount - 1 ? limit : Infinity;
    if (directed && problem.demandDirection === 'even') {
      add(demand.id, from, to, demand.amount / 2, hopLimit);
      add(demand.id, to, from, demand.amount / 2, hopLimit);
    } else {
      add(demand.id, from, to, demand.amount, hopLimit);
    }
  }
  return bySource.flat();
}

/** The traffic to route, in order of source, with amounts in the network's own unit. */
export function commoditiesOf(network: Network, problem: Problem, hub: number): Commodity[] {
  if (!laysCables(problem)) return [];
  if (problem.topology === 'star') return starCommodities(network, hub);
  return demandCommodities(network, problem);
}
