import type { Link } from '../../network/types';

export interface Path {
  links: Link[];
  /** Both ends included; for a cycle, each site once. */
  sites: string[];
}

export function subsets<Item>(items: Item[]): Item[][] {
  return Array.from({ length: 2 ** items.length }, (_, mask) =>
    items.filter((_item, position) => mask & (1 << position)),
  );
}

export function degreeOf(links: Link[], site: string) {
  return links.filter((link) => link.source === site || link.target === site).length;
}

/** Every simple path between two sites. */
export function allPaths(links: Link[], source: string, target: string): Path[] {
  function extend(path: Path): Path[] {
    const here = path.sites.at(-1);
    if (here === target) return [path];
    return links.flatMap((link) => {
      if (link.source !== here && link.target !== here) return [];
      const next = link.source === here ? link.target : link.source;
      if (path.sites.includes(next)) return [];
      return extend({ links: [...path.links, link], sites: [...path.sites, next] });
    });
  }
  return extend({ links: [], sites: [source] });
}

/** Every simple cycle, once: its first-listed link, and a way back over later links. */
export function allCycles(links: Link[]): Path[] {
  return links.flatMap((first, position) =>
    allPaths(links.slice(position + 1), first.source, first.target).map((path) => ({
      links: [...path.links, first],
      sites: path.sites,
    })),
  );
}

/** Every pair of paths with no link in common, the one with fewer links first. */
export function allPairs(paths: Path[], disjoint: 'link' | 'site'): [Path, Path][] {
  const sorted = paths.toSorted((one, other) => one.links.length - other.links.length);
  return sorted.flatMap((working, position) =>
    sorted
      .slice(position + 1)
      .filter((backup) => !backup.links.some((link) => working.links.includes(link)))
      .filter(({ sites }) => {
        const shared = sites.filter((site) => working.sites.includes(site));
        return disjoint === 'link' || shared.length === 2;
      })
      .map((backup): [Path, Path] => [working, backup]),
  );
}
