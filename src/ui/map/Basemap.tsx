import { ticks } from 'd3-array';
import { geoPath } from 'd3-geo';
import { memo } from 'react';
import type { Point } from '../../network/geometry';
import { areasNear, countriesOf, useAtlas } from './atlas';
import type { Atlas } from './atlas';
import { coordinates } from './shapes';
import { geoProjectionOf } from './viewport';
import type { Viewport } from './viewport';

/** How far beyond each edge the ground is drawn, as a share of the map, ready for a pan. */
export const OVERSCAN = 0.5;
const GRID_PIXELS = 64;
/** Finding the countries of more sites than this would hold up the first picture. */
const MOST_SITES_LOCATED = 70;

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

  const geometries = areasNear(atlas, middle, radius).map((area) => area.outline());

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
  })({ type: 'GeometryCollection', geometries });
  return parts.join('');
}

const lastTraced = new Map<string, { atlas: Atlas; key: string; path: string }>();

interface AreasProps {
  layer: 'abroad' | 'land' | 'lakes';
  atlas: Atlas;
  /** Draws only these. */
  countries?: Set<number | undefined>;
  viewport: Viewport;
}

/** Linked tiles show the same ground, so each layer is traced once for all of them. */
function Areas({ layer, atlas, countries, viewport }: AreasProps) {
  const key = JSON.stringify([viewport, countries && [...countries]]);
  let traced = lastTraced.get(layer);
  if (traced?.atlas !== atlas || traced.key !== key) {
    const areas = atlas.filter((area) => countries?.has(area.country) ?? true);
    traced = { atlas, key, path: trace(areas, viewport) };
    lastTraced.set(layer, traced);
  }
  return <path className={`map-${layer}`} d={traced.path} />;
}

interface BasemapProps {
  viewport: Viewport;
  sites: Point[];
}

/** The countries of a regional network stand out a little from their neighbours. */
function Land({ viewport, sites }: BasemapProps) {
  const land = useAtlas('land', viewport.scale);
  const lakes = useAtlas('lakes', viewport.scale);
  if (!land) return null;
  const hasHome = viewport.view.projection === 'regional' && sites.length <= MOST_SITES_LOCATED;
  const countries = hasHome ? countriesOf(land, sites) : undefined;
  return (
    <>
      {countries && <Areas layer="abroad" atlas={land} viewport={viewport} />}
      <Areas layer="land" atlas={land} countries={countries} viewport={viewport} />
      {lakes && <Areas layer="lakes" atlas={lakes} viewport={viewport} />}
    </>
  );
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

export const Basemap = memo(function Basemap({ viewport, sites }: BasemapProps) {
  const isPlane = viewport.view.projection === 'plane';
  const { width, height } = viewport;
  return (
    <svg
      className="map-ground"
      aria-hidden
      data-underlay
      {...{ width, height }}
      viewBox={`0 0 ${width} ${height}`}
    >
      <rect className={isPlane ? 'map-paper' : 'map-water'} width="100%" height="100%" />
      {isPlane ? <Grid viewport={viewport} /> : <Land viewport={viewport} sites={sites} />}
    </svg>
  );
});
