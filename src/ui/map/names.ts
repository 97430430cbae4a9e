import type { Network, Site } from '../../network/types';

const namesBySites = new WeakMap<Site[], Map<string, string>>();

export function siteName({ sites }: Network, id: string): string {
  if (!namesBySites.has(sites)) {
    namesBySites.set(sites, new Map(sites.map((site) => [site.id, site.name])));
  }
  return namesBySites.get(sites)!.get(id) || id;
}

interface Ends {
  source: string;
  target: string;
}

export function linkName(network: Network, { source, target }: Ends): string {
  return `${siteName(network, source)} – ${siteName(network, target)}`;
}

export function demandName(network: Network, { source, target }: Ends): string {
  return `${siteName(network, source)} → ${siteName(network, target)}`;
}
