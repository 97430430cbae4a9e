import { sum } from 'd3-array';
import { hasSpareCycles } from '../../design/problem';
import type { Instance } from '../../models/instance';
import { connectedGroups, subgraph } from '../../network/graph';
import { lightestForest } from '../../network/spanning';
import { RouteFinder } from './route-finder';

/** What a unit of traffic costs on each link, if cables were always full. */
export function unitPrices({ costs, totalTraffic, problem, graph }: Instance): number[] {
  // Only spare cycles can load a link with more than all the traffic.
  const mostLoad = totalTraffic * (hasSpareCycles(problem) ? graph.siteCount : 1);
  return costs.map((cost) => cost.rate(mostLoad || 1) + cost.routing);
}

/** The least that a unit of traffic can cost on each link: existing capacity may carry it free. */
export function leastUnitPrices(instance: Instance): number[] {
  return unitPrices(instance).map((price, link) =>
    instance.costs[link].existing > 0 ? instance.costs[link].routing : price,
  );
}

/** The least that cables and routing can cost, whatever the shape. */
export function carryingBound(instance: Instance): number {
  const { commodities } = instance;
  const routes = new RouteFinder(instance).findEach(commodities, leastUnitPrices(instance));
  return sum(commodities, ({ amount }, index) => amount * routes[index].leastWeight);
}

/** The least that setup can cost: the cheapest links that could join all sites that must be joined. */
export function joiningBound({ graph, commodities, costs }: Instance): number {
  const ends = commodities.map(({ source, target }): [number, number] => [source, target]);
  const groups = connectedGroups(subgraph({ siteCount: graph.siteCount, ends }, [...ends.keys()]));
  const setups = costs.map((cost) => cost.setup);
  const needed = graph.siteCount - new Set(groups).size;
  return sum(lightestForest(graph, setups).slice(0, needed), (link) => setups[link]);
}

/** A bound for any mesh that takes no solver: setup and carrying, each at its own least. */
export function firstMeshBound(instance: Instance): number {
  return instance.fixedCost + joiningBound(instance) + carryingBound(instance);
}
