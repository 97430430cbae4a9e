import { sum } from 'd3-array';
import { bridgesOf } from '../network/connectivity';
import { subgraph } from '../network/graph';
import { ShortestPaths, shortestWithinHops } from '../network/shortest-paths';
import type { Instance } from './instance';
import type { Flow } from './plan';

/** The links that can carry traffic and lie on a cycle of such links. */
export function protectableLinks({ graph, costs }: Instance): number[] {
  const usable = graph.links.filter((link) => costs[link].limit > 0);
  const bridges = new Set(bridgesOf(subgraph(graph, usable)));
  return usable.filter((link) => !bridges.has(link));
}

/**
 * Each commodity on its shortest protectable path, by price per unit of capacity; ties go to fewer
 * links. A link that takes no cables is a last resort. Null if a commodity has no such path.
 */
export function shortestWorkingRoutes(instance: Instance): Flow[] | null {
  const { costs, commodities } = instance;
  const graph = subgraph(instance.graph, protectableLinks(instance));
  const total = sum(costs, (cost) => cost.rate()) || 1;
  const weights = costs.map(
    (cost) => (cost.limit < Infinity ? total : cost.rate()) + total * 1e-12,
  );
  const shortest = new ShortestPaths(graph);
  const flows: Flow[] = [];
  for (const [commodity, { source, target, hopLimit }] of commodities.entries()) {
    if (source !== commodities[commodity - 1]?.source) shortest.from(source, weights);
    let path = shortest.pathTo(target);
    if (path && path.length > hopLimit) {
      path = shortestWithinHops(graph, source, target, weights, hopLimit);
    }
    if (path === null) return null;
    flows.push({ commodity, share: 1, path });
  }
  return flows;
}
