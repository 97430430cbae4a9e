import { group, sum } from 'd3-array';
import type { Design, Route } from '../design/design';
import { indexById, otherEnd } from '../network/graph';
import type { Commodity } from './commodities';
import type { Instance } from './instance';

/** Links in order from a commodity's source to its target. */
export interface Paths {
  path: number[];
  backup?: number[];
}

export interface Flow extends Paths {
  commodity: number;
  /** The fraction of the commodity that goes this way. */
  share: number;
}

export interface PlanCycle {
  links: number[];
  capacity: number;
}

/** The decisions that make a design, by index. Cables, equipment and cost follow from them. */
export interface Plan {
  /** The shape. A mesh may leave it empty: links that are used or required are always built. */
  links: number[];
  flows: Flow[];
  cycles?: PlanCycle[];
}

export function linksOf({ path, backup }: Paths): number[] {
  return backup ? [...path, ...backup] : path;
}

/** Each link's load from one kind of path. */
export function loadsOf(instance: Instance, flows: Flow[], kind: keyof Paths): Float64Array {
  const loads = new Float64Array(instance.costs.length);
  for (const flow of flows) {
    const amount = flow.share * instance.commodities[flow.commodity].amount;
    for (const link of flow[kind] ?? []) loads[link] += amount;
  }
  return loads;
}

/**
 * What a design decides about this instance. The design may be for an earlier state of the
 * network: links that are gone are left out, and so are the flows of a commodity that lost one.
 */
export function planOf(instance: Instance, design: Design): Plan {
  const { network, graph } = instance;
  const allIndices = indexById(network.links);
  const allowed = new Set(graph.links);
  const routesByDemand = group(design.routes, (route) => route.demand);

  function indicesOf(ids: string[]): number[] {
    return ids.map((id) => allIndices.get(id) ?? -1);
  }

  function pathOf(ids: string[], route: Route, { source, target }: Commodity): number[] | null {
    const path = indicesOf(ids);
    if (route.source !== network.sites[source].id) path.reverse();
    let site = source;
    for (const link of path) {
      if (!allowed.has(link) || !graph.ends[link].includes(site)) return null;
      site = otherEnd(graph, link, site);
    }
    return site === target ? path : null;
  }

  function flowsOf(commodity: Commodity, index: number): Flow[] {
    const routes = commodity.parts.flatMap(({ demand }) =>
      demand === undefined ? [] : (routesByDemand.get(demand) ?? []),
    );
    const total = sum(routes, (route) => route.amount);
    const flows = new Map<string, Flow>();
    for (const route of routes) {
      const path = pathOf(route.path, route, commodity);
      const backup = route.backup && pathOf(route.backup, route, commodity);
      if (path === null || backup === null) return [];
      const key = `${path} ${backup}`;
      const share = (flows.get(key)?.share ?? 0) + route.amount / total;
      flows.set(key, { commodity: index, share, path, backup });
    }
    return [...flows.values()];
  }

  return {
    links: indicesOf(design.links.map((link) => link.id)).filter((link) => allowed.has(link)),
    flows: instance.commodities.flatMap(flowsOf),
    cycles: design.cycles
      .map(({ links, capacity }) => ({
        links: indicesOf(links),
        capacity: capacity / instance.trafficUnit,
      }))
      .filter((cycle) => cycle.links.every((link) => allowed.has(link))),
  };
}
