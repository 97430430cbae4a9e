import { least, sum } from 'd3-array';
import type { Design, Route } from '../../design/design';
import type { Demand, Network } from '../../network/types';
import { formatPercent } from '../controls/format';
import type { LinkStyle, LinkStyles } from './link-styles';

/** A star's routes belong to sites, so there a demand goes in to the hub and out again. */
function routeThroughHub(design: Design, demand: Demand): Route[] {
  const toHub = (site: string) => design.routes.find((route) => route.source === site)?.path ?? [];
  const path = [...toHub(demand.source), ...toHub(demand.target).toReversed()];
  const { id, source, target, amount } = demand;
  return amount > 0 && path.length > 0 ? [{ demand: id, source, target, amount, path }] : [];
}

/** Whether the routes run from each site to the hub, as a star's do. */
export function hasSpokes(design: Design): boolean {
  return design.routes.length > 0 && design.routes[0].demand === undefined;
}

export function routesOfDemands(network: Network, design: Design, ids: string[]): Route[] {
  if (ids.length === 0) return [];
  const chosen = new Set(ids);
  return hasSpokes(design)
    ? network.demands.flatMap((each) => (chosen.has(each.id) ? routeThroughHub(design, each) : []))
    : design.routes.filter((route) => chosen.has(route.demand!));
}

/** The share of these routes' traffic that crosses each link, on working paths or on backups. */
export function sharesByLink(routes: Route[], part: 'path' | 'backup'): Map<string, number> {
  const total = sum(routes, (route) => route.amount);
  const shares = new Map<string, number>();
  for (const route of routes) {
    for (const id of new Set(route[part])) {
      shares.set(id, (shares.get(id) ?? 0) + route.amount / total);
    }
  }
  return shares;
}

/** Labels each working path with its share, on the link that it has most to itself. */
export function shareLabels(routes: Route[]): LinkStyles {
  const shares = sharesByLink(routes, 'path');
  const labels = new Map<string, LinkStyle>();
  for (const { path } of routes) {
    const id = least(path, (each) => shares.get(each)!);
    if (id !== undefined) labels.set(id, { label: formatPercent(shares.get(id)!) });
  }
  return labels;
}
