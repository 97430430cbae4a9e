import { geoArea, geoDistance } from 'd3-geo';
import type { Polygon } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import fineUrl from 'world-atlas/countries-10m.json?url';
import coarseUrl from 'world-atlas/countries-110m.json?url';
import mediumUrl from 'world-atlas/countries-50m.json?url';
import type { Point } from '../../network/geometry';

/** One piece of one country, with a circle on the globe that holds it. */
interface Landmass {
  centre: [number, number];
  /** In radians. */
  radius: number;
  /** Decoded when it first comes into sight, since most of the world never does. */
  outline(): Polygon | null;
}

export type Atlas = Landmass[];

/** From coarse to fine. */
const ATLAS_URLS = [coarseUrl, mediumUrl, fineUrl];
const RADIANS = Math.PI / 180;

function circleAround(topology: Topology, ring: number[]): Pick<Landmass, 'centre' | 'radius'> {
  const { scale, translate } = topology.transform!;
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const arc of ring) {
    let [longitude, latitude] = translate;
    for (const step of topology.arcs[arc < 0 ? ~arc : arc]) {
      longitude += step[0] * scale[0];
      latitude += step[1] * scale[1];
      west = Math.min(west, longitude);
      east = Math.max(east, longitude);
      south = Math.min(south, latitude);
      north = Math.max(north, latitude);
    }
  }
  const middle = (south + north) / 2;
  const halfWidth = ((east - west) / 2) * Math.cos(middle * RADIANS);
  return { centre: [(west + east) / 2, middle], radius: (halfWidth + north - middle) * RADIANS };
}

function landmassOf(topology: Topology, arcs: number[][]): Landmass {
  let outline: Polygon | null | undefined;
  function decode(): Polygon | null {
    const { geometry } = feature(topology, { type: 'Polygon', arcs });
    // A few islets are wound backwards, which on a sphere means everything but the islet.
    return geoArea(geometry) < 2 * Math.PI ? geometry : null;
  }
  return { ...circleAround(topology, arcs[0]), outline: () => (outline ??= decode()) };
}

async function fetchAtlas(url: string): Promise<Atlas> {
  const topology: Topology<{ countries: GeometryCollection }> = await (await fetch(url)).json();
  return topology.objects.countries.geometries
    .flatMap((country) => {
      if (country.type === 'Polygon') return [country.arcs];
      return country.type === 'MultiPolygon' ? country.arcs : [];
    })
    .map((arcs) => landmassOf(topology, arcs));
}

const requests: (Promise<void> | undefined)[] = [];
const atlases: (Atlas | undefined)[] = [];

/** Never rejects: a map without land still shows its network, and the next call tries again. */
export function loadAtlas(level: number): Promise<void> {
  return (requests[level] ??= fetchAtlas(ATLAS_URLS[level]).then(
    (atlas) => void (atlases[level] = atlas),
    () => (requests[level] = undefined),
  ));
}

/** The finest atlas that has loaded, up to a level. */
export function loadedAtlas(level: number): Atlas | undefined {
  return atlases.slice(0, level + 1).findLast(Boolean);
}

/** The land that may lie within `radius` radians of a position. */
export function landNear(atlas: Atlas, { x, y }: Point, radius: number): Polygon[] {
  return atlas
    .filter((land) => geoDistance(land.centre, [x, y]) <= land.radius + radius)
    .flatMap((land) => land.outline() ?? []);
}
