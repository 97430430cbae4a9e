import { least } from 'd3-array';
import { createContext, use } from 'react';
import type { Point } from '../../network/geometry';
import type { Link, Network, Site } from '../../network/types';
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
  /** While sites are dragged, the scene from before. What has not moved is shared with it. */
  atRest?: Scene;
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

function isMovedCopy(before: Network, after: Network): boolean {
  const isSameSite = ({ id, name }: Site, index: number) =>
    id === before.sites[index].id && name === before.sites[index].name;
  const isSameLink = ({ id, source, target }: Link, index: number) => {
    const old = before.links[index];
    return id === old.id && source === old.source && target === old.target;
  };
  return (
    after.sites.length === before.sites.length &&
    after.links.length === before.links.length &&
    after.sites.every(isSameSite) &&
    after.links.every(isSameLink)
  );
}

/** The scene of a network in which sites have moved. Only they and their links are laid out again. */
export function draggedScene(atRest: Scene, network: Network): Scene {
  const { viewport, weight, network: before } = atRest;
  if (network === before) return atRest;
  if (!isMovedCopy(before, network)) return sceneOf(network, viewport, weight);

  const moved = network.sites.filter((site, index) => site !== before.sites[index]);
  const sites = new Map(atRest.sites);
  for (const site of moved) sites.set(site.id, viewport.project(site));

  const movedIds = new Set(moved.map((site) => site.id));
  const pulled = network.links.filter(
    ({ source, target }) => movedIds.has(source) || movedIds.has(target),
  );
  const links = new Map(atRest.links);
  for (const [id, shape] of linkShapes(pulled, sites, viewport, PARALLEL_SPACING * weight)) {
    links.set(id, shape);
  }
  return { ...atRest, network, sites, links, atRest };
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
