import type { Link, Network } from '../network/types';

/**
 * A network from a sketch. `links` is like 'AB BC AB2': each word is a link's id and starts with
 * its two sites. `demands` is like { AC: 10 }. Links cost 100 to set up and 10 per cable of 10.
 */
export function sketch(
  links: string,
  demands: Record<string, number> = {},
  changes: Record<string, Partial<Link>> = {},
): Network {
  const linkIds = links.split(' ');
  const ends = [...linkIds, ...Object.keys(demands)].flatMap((id) => [id[0], id[1]]);
  const sites = [...new Set(ends)].sort().map((id, position) => ({
    id,
    name: `Site ${id}`,
    x: 10 * position,
    y: position ** 2,
  }));
  return {
    name: 'Sketch',
    surface: 'plane',
    units: { traffic: '', currency: '' },
    sites,
    links: linkIds.map((id) => ({
      id,
      source: id[0],
      target: id[1],
      setupCost: 100,
      cables: [{ capacity: 10, price: 10 }],
      routingCost: 0,
      existingCapacity: 0,
      existingCost: 0,
      ...changes[id],
    })),
    demands: Object.entries(demands).map(([id, amount]) => ({
      id,
      source: id[0],
      target: id[1],
      amount,
    })),
  };
}
