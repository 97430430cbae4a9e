import type { Network } from '../../network/types';
import { siteName } from '../map/names';

/** The names of the sites along a path from `start`, or round a cycle when there is no start. */
export function namesAlong(network: Network, path: string[], start?: string): string[] {
  const links = path.flatMap((id) => network.links.find((link) => link.id === id) ?? []);
  const [first, last] = [links[0], links.at(-1)];
  if (!last) return [];
  const closesAtSource = first.source === last.source || first.source === last.target;
  const sites = [start ?? (closesAtSource ? first.source : first.target)];
  for (const { source, target } of links) sites.push(sites.at(-1) === source ? target : source);
  return sites.map((id) => siteName(network, id));
}
