import { least } from 'd3-array';
import { createContext, use } from 'react';
import type { Point } from '../../network/geometry';
import type { Network } from '../../network/types';
import { distanceToShape, linkShapes } from './shapes';
import type { LinkShape } from './shapes';
import type { Viewport } from './viewport';

/** A network laid out in pixels: what every layer of a map draws from. */
export interface Scene {
  network: Network;
  viewport: Viewport;
  sites: Map<string, Point>;
  links: Map<string, LinkShape>;
  /** Multiplies line widths and marks: less than 1 on a tile, more when presenting. */
  weight: number;
  siteRadius: number;
}

export interface MapTarget {
  kind: 'site' | 'link';
  id: string;
}

const PARALLEL_SPACING = 13;

export function sceneOf(network: Network, viewport: Viewport, weight: number): Scene {
  const sites = new Map(network.sites.map((site) => [site.id, viewport.project(site)]));
  const links = linkShapes(network.links, sites, viewport, PARALLEL_SPACING * weight);
  const siteRadius = weight * (sites.size > 150 ? 3 : sites.size > 45 ? 4 : 5);
  return { network, viewport, sites, links, weight, siteRadius };
}

export const SceneContext = createContext<Scene | null>(null);

/** For a layer inside a map. */
export function useScene(): Scene {
  return use(SceneContext)!;
}

/** The site, or failing that the link, within `reach` pixels of a point. */
export function targetNear(scene: Scene, pixel: Point, reach: number): MapTarget | null {
  const distanceTo = ({ x, y }: Point) => Math.hypot(x - pixel.x, y - pixel.y);
  const site = least(scene.sites, ([, point]) => distanceTo(point));
  if (site && distanceTo(site[1]) <= scene.siteRadius + reach) return { kind: 'site', id: site[0] };
  const shape = least(scene.links.values(), (each) => distanceToShape(each, pixel));
  if (shape && distanceToShape(shape, pixel) <= reach) return { kind: 'link', id: shape.link.id };
  return null;
}
