import { group } from 'd3-array';
import type { Point } from '../../network/geometry';
import { pairKey } from '../../network/tools/ids';
import type { Link } from '../../network/types';
import type { Viewport } from './viewport';

/** A line between two sites, in pixels. */
export interface Shape {
  from: Point;
  to: Point;
  /** How far its middle bows to the right of the straight line. */
  bend: number;
  /** Where the short way crosses the world map's seam: what to add to `to.x` to go that way. */
  wrap: number;
  /** The x of the seam that it crosses. */
  seam: number;
}

export interface LinkShape extends Shape {
  link: Link;
}

export function shapeBetween(viewport: Viewport, from: Point, to: Point, bend = 0): Shape {
  const halfWorld = Math.PI * viewport.scale;
  const wraps = viewport.view.projection === 'world' && Math.abs(to.x - from.x) > halfWorld;
  const heading = wraps ? Math.sign(from.x - to.x) : 0;
  const seam = viewport.offset.x + heading * halfWorld;
  return { from, to, bend, wrap: heading * 2 * halfWorld, seam };
}

export function lengthOf({ from, to, wrap }: Shape): number {
  return Math.hypot(to.x + wrap - from.x, to.y - from.y);
}

/** Parallel links bow apart by `spacing` pixels, or by less where they are short. */
export function linkShapes(
  links: Link[],
  sites: Map<string, Point>,
  viewport: Viewport,
  spacing: number,
): Map<string, LinkShape> {
  const shapes = new Map<string, LinkShape>();
  for (const bundle of group(links, (link) => pairKey(link)).values()) {
    bundle.forEach((link, index) => {
      const straight = shapeBetween(viewport, sites.get(link.source)!, sites.get(link.target)!);
      const side = link.source === bundle[0].source ? 1 : -1;
      const step = Math.min(spacing, lengthOf(straight) / (2 * bundle.length));
      const bend = side * step * (index - (bundle.length - 1) / 2);
      shapes.set(link.id, { ...straight, bend, link });
    });
  }
  return shapes;
}

export function reversed({ from, to, bend, wrap, seam }: Shape): Shape {
  return { from: to, to: from, bend: -bend, wrap: -wrap, seam: seam - wrap };
}

function unwrappedPoint(shape: Shape, fraction: number, aside: number): Point {
  const { from, to, bend, wrap } = shape;
  const run = to.x + wrap - from.x;
  const rise = to.y - from.y;
  const away = (aside + 4 * bend * fraction * (1 - fraction)) / (lengthOf(shape) || 1);
  return { x: from.x + run * fraction - rise * away, y: from.y + rise * fraction + run * away };
}

/** The point a fraction of the way along, `aside` pixels to the right. */
export function pointAlong(shape: Shape, fraction = 0.5, aside = 0): Point {
  const point = unwrappedPoint(shape, fraction, aside);
  const isPastSeam = (point.x - shape.seam) * shape.wrap > 0;
  return isPastSeam ? { x: point.x - shape.wrap, y: point.y } : point;
}

/** In degrees, clockwise from the right. */
export function headingOf({ from, to, wrap }: Shape): number {
  return (Math.atan2(to.y - from.y, to.x + wrap - from.x) * 180) / Math.PI;
}

export function coordinates({ x, y }: Point): string {
  return `${Math.round(x * 10) / 10},${Math.round(y * 10) / 10}`;
}

/** SVG path data, running from `from` to `to`, `aside` pixels to the right. */
export function pathOf(shape: Shape, aside = 0): string {
  const start = unwrappedPoint(shape, 0, aside);
  const end = unwrappedPoint(shape, 1, aside);
  if (shape.wrap !== 0) {
    const exit = unwrappedPoint(shape, (shape.seam - start.x) / (end.x - start.x), aside);
    const wrapped = ({ x, y }: Point) => coordinates({ x: x - shape.wrap, y });
    return `M${coordinates(start)}L${coordinates(exit)}M${wrapped(exit)}L${wrapped(end)}`;
  }
  if (shape.bend === 0) return `M${coordinates(start)}L${coordinates(end)}`;
  const control = unwrappedPoint(shape, 0.5, aside + shape.bend);
  return `M${coordinates(start)}Q${coordinates(control)} ${coordinates(end)}`;
}

export function distanceToShape(shape: Shape, point: Point): number {
  const { from, to, wrap } = shape;
  const run = to.x + wrap - from.x;
  const rise = to.y - from.y;
  const distances = [point.x, point.x + wrap].map((x) => {
    const along = ((x - from.x) * run + (point.y - from.y) * rise) / (run ** 2 + rise ** 2 || 1);
    const nearest = unwrappedPoint(shape, Math.min(1, Math.max(0, along)), 0);
    return Math.hypot(nearest.x - x, nearest.y - point.y);
  });
  return Math.min(...distances);
}

/** One link of a path or a cycle, turned to face the way it is travelled. */
export interface Leg {
  id: string;
  /** The site that it leaves. */
  start: string;
  shape: Shape;
}

/** Follows links from a site; a cycle needs none. Links that the network has lost are skipped. */
export function legsOf(shapes: Map<string, LinkShape>, ids: string[], start?: string): Leg[] {
  const known = ids.flatMap((id) => shapes.get(id) ?? []);
  let site = start;
  return known.map((shape, index) => {
    const { id, source, target } = shape.link;
    const next = known[index + 1]?.link;
    const isBackward =
      site === source || site === target
        ? site === target
        : source === next?.source || source === next?.target;
    site = isBackward ? source : target;
    return { id, start: isBackward ? target : source, shape: isBackward ? reversed(shape) : shape };
  });
}
