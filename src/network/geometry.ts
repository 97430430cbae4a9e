import { geoDistance } from 'd3-geo';
import type { Network, Surface } from './types';

const EARTH_RADIUS_KM = 6371;

export interface Point {
  x: number;
  y: number;
}

/** Great-circle kilometres on the world map; the plane's own units on a plane. */
export function distanceBetween(surface: Surface, from: Point, to: Point): number {
  if (surface === 'plane') return Math.hypot(from.x - to.x, from.y - to.y);
  return geoDistance([from.x, from.y], [to.x, to.y]) * EARTH_RADIUS_KM;
}

/** The length of each link, in the order of `network.links`. */
export function linkLengths(network: Network): number[] {
  const sites = new Map(network.sites.map((site) => [site.id, site]));
  return network.links.map((link) =>
    distanceBetween(network.surface, sites.get(link.source)!, sites.get(link.target)!),
  );
}
