import { group, max } from 'd3-array';
import type { Design } from '../../design/design';
import { linkLoads, totalLoad } from '../../design/loads';
import type { Demand, Link, Network, Site } from '../../network/types';
import { formatNumber } from '../controls/format';
import { figureColumn } from './columns';
import type { Column } from './columns';

/** A design, with the network that it was found for. */
export interface Solved {
  network: Network;
  design: Design;
}

export function siteDesignColumns({ network, design }: Solved): Column<Site>[] {
  const built = new Set(design.links.map((link) => link.id));
  const ends = network.links.flatMap((link) =>
    built.has(link.id) ? [link.source, link.target] : [],
  );
  const linksAt = group(ends, (site) => site);
  function roleOf({ id }: Site): string {
    if (id === design.hub) return 'Hub';
    return design.equipment.includes(id) ? 'Branching' : '';
  }
  return [
    figureColumn('Links built', (site: Site) => linksAt.get(site.id)?.length ?? 0),
    ...(design.hub === null ? [] : [{ label: 'Role', width: 6, value: roleOf }]),
  ];
}

export function linkDesignColumns({ network, design }: Solved): Column<Link>[] {
  const built = new Map(design.links.map((link) => [link.id, link]));
  const loads = linkLoads(network, design);
  const loadOf = ({ id }: Link) => (built.has(id) ? loads.get(id) : undefined);
  function cablesOf({ id }: Link): string {
    const link = built.get(id);
    if (!link) return 'Not built';
    const counts = [...link.cables, ...link.protectionCables].map(
      ({ count, capacity }) => `${formatNumber(count)} × ${formatNumber(capacity)}`,
    );
    return counts.join(' + ') || 'Built, no cables';
  }
  function loadValue(link: Link): number | null {
    const load = loadOf(link);
    return load ? totalLoad(load) : null;
  }
  const { traffic } = network.units;
  return [
    figureColumn('Load', loadValue, traffic),
    { label: 'Cables laid', width: 10, value: cablesOf },
    figureColumn('Capacity', (link: Link) => loadOf(link)?.capacity ?? null, traffic),
  ];
}

export function demandDesignColumns({ design }: Solved): Column<Demand>[] {
  const routes = group(design.routes, (route) => route.demand);
  const longest = ({ id }: Demand) =>
    max(routes.get(id) ?? [], (route) => route.path.length) ?? null;
  return [
    figureColumn('Paths', ({ id }: Demand) => routes.get(id)?.length ?? null),
    figureColumn('Most hops', longest),
  ];
}
