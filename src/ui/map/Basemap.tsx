import { ticks } from 'd3-array';
import { geoPath } from 'd3-geo';
import { memo } from 'react';
import { outlinesNear, useAtlas } from './atlas';
import type { Atlas, Ground } from './atlas';
import { coordinates } from './shapes';
import { geoProjectionOf } from './viewport';
import type { Viewport } from './viewport';

/** How far beyond each edge the ground is drawn, as a share of the map, ready for a pan. */
export const OVERSCAN = 0.5;
const GRID_PIXELS = 64;

function drawnArea({ width, height }: Viewport) {
  return {
    left: -OVERSCAN * width,
    top: -OVERSCAN * height,
    right: (1 + OVERSCAN) * width,
    bottom: (1 + OVERSCAN) * height,
  };
}

function trace(atlas: Atlas, viewport: Viewport): string {
  const { view, scale, offset, width, height } = viewport;
  const { left, top, right, bottom } = drawnArea(viewport);
  const projection = geoProjectionOf(view, scale, offset).clipExtent([
    [left, top],
    [right, bottom],
  ]);
  const middle = viewport.invert({ x: width / 2, y: height / 2 });
  const radius = Math.hypot(right - left, bottom - top) / 2 / scale;

  const parts: string[] = [];
  let last = { x: 0, y: 0 };
  function add(command: string, x: number, y: number): void {
    last = { x, y };
    parts.push(command + coordinates(last));
  }
  geoPath(projection, {
    beginPath() {},
    arc() {},
    moveTo: (x, y) => add('M', x, y),
    // Steps shorter than a pixel cost time to paint and show nothing.
    lineTo: (x, y) => Math.hypot(x - last.x, y - last.y) >= 1 && add('L', x, y),
    closePath: () => parts.push('Z'),
  })({ type: 'GeometryCollection', geometries: outlinesNear(atlas, middle, radius) });
  return parts.join('');
}

const lastTraced = new WeakMap<Atlas, { key: string; path: string }>();

/** Linked tiles show the same land, so it is traced once for all of them. */
function groundPath(atlas: Atlas, viewport: Viewport): string {
  const key = JSON.stringify(viewport);
  if (lastTraced.get(atlas)?.key !== key) {
    lastTraced.set(atlas, { key, path: trace(atlas, viewport) });
  }
  return lastTraced.get(atlas)!.path;
}

function GroundLayer({ ground, viewport }: { ground: Ground; viewport: Viewport }) {
  const atlas = useAtlas(ground, viewport.scale);
  return atlas && <path className={`map-${ground}`} d={groundPath(atlas, viewport)} />;
}

function Grid({ viewport }: { viewport: Viewport }) {
  const { left, top, right, bottom } = drawnArea(viewport);
  const first = viewport.invert({ x: left, y: top });
  const last = viewport.invert({ x: right, y: bottom });
  const columns = ticks(first.x, last.x, (right - left) / GRID_PIXELS).map(
    (x) => `M${viewport.project({ x, y: 0 }).x},${top}V${bottom}`,
  );
  const rows = ticks(first.y, last.y, (bottom - top) / GRID_PIXELS).map(
    (y) => `M${left},${viewport.project({ x: 0, y }).y}H${right}`,
  );
  return <path className="map-grid" d={[...columns, ...rows].join('')} />;
}

export const Basemap = memo(function Basemap({ viewport }: { viewport: Viewport }) {
  const isPlane = viewport.view.projection === 'plane';
  return (
    <g>
      <rect className={isPlane ? 'map-paper' : 'map-water'} width="100%" height="100%" />
      {isPlane ? (
        <Grid viewport={viewport} />
      ) : (
        <>
          <GroundLayer ground="land" viewport={viewport} />
          <GroundLayer ground="lakes" viewport={viewport} />
        </>
      )}
    </g>
  );
});
