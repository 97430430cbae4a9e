import { geoArea, geoContains, geoDistance } from 'd3-geo';
import type { Polygon } from 'geojson';
import { useEffect, useState } from 'react';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import fineUrl from 'world-atlas/countries-10m.json?url';
import coarseUrl from 'world-atlas/countries-110m.json?url';
import mediumUrl from 'world-atlas/countries-50m.json?url';
import type { Point } from '../../network/geometry';
import lakesUrl from './lakes.topo?url';

/** A lake or one piece of a country, with a circle on the globe that holds it. */
interface Area {
  /** Shared by the pieces of one country. */
  country: number;
  centre: [number, number];
  /** In radians. */
  radius: number;
  /** Decoded when it first comes into sight, since most of the world never does. */
  outline(): Polygon;
}

export type Atlas = Area[];

/** From coarse to fine, each with the scale, in pixels per radian, from which it is worth drawing. */
const SOURCES = {
  land: [
    { url: coarseUrl, from: 0 },
    { url: mediumUrl, from: 450 },
    { url: fineUrl, from: 3000 },
  ],
  lakes: [{ url: lakesUrl, from: 200 }],
};

const RADIANS = Math.PI / 180;

function circleAround(topology: Topology, ring: number[]): Pick<Area, 'centre' | 'radius'> {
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

function areaOf(topology: Topology, arcs: number[][], country: number): Area {
  let outline: Polygon | undefined;
  function decode(): Polygon {
    const { geometry } = feature(topology, { type: 'Polygon', arcs });
    // A few islets are wound backwards, which on a sphere means everything but the islet.
    return geoArea(geometry) < 2 * Math.PI ? geometry : { ...geometry, coordinates: [] };
  }
  return { country, ...circleAround(topology, arcs[0]), outline: () => (outline ??= decode()) };
}

async function fetchAtlas(url: string): Promise<Atlas> {
  const topology: Topology<Record<string, GeometryCollection>> = await (await fetch(url)).json();
  const areas = Object.values(topology.objects)[0].geometries.flatMap((shape, country) => {
    if (shape.type === 'Polygon') return areaOf(topology, shape.arcs, country);
    if (shape.type !== 'MultiPolygon') return [];
    return shape.arcs.map((arcs) => areaOf(topology, arcs, country));
  });
  // The search for a site's country then seldom reaches the huge, slow outlines.
  return areas.sort((one, other) => one.radius - other.radius);
}

const requests = new Map<string, Promise<unknown>>();
const atlases = new Map<string, Atlas>();

/** Never rejects: a map without land still shows its network, and the next call tries again. */
function load(url: string): Promise<unknown> {
  if (!requests.has(url)) {
    const request = fetchAtlas(url).then((atlas) => atlases.set(url, atlas));
    requests.set(
      url,
      request.catch(() => requests.delete(url)),
    );
  }
  return requests.get(url)!;
}

/** The finest atlas so far that suits a scale. The coarsest comes first, while that one loads. */
export function useAtlas(ground: keyof typeof SOURCES, scale: number): Atlas | undefined {
  const urls = SOURCES[ground].filter(({ from }) => scale >= from).map(({ url }) => url);
  const [first, last] = [urls.at(0), urls.at(-1)];
  const [, setLoadedCount] = useState(0);
  useEffect(() => {
    async function loadInTurn(): Promise<void> {
      for (const url of first && last ? [first, last] : []) {
        await load(url);
        setLoadedCount(atlases.size);
      }
    }
    void loadInTurn();
  }, [first, last]);
  return urls.map((url) => atlases.get(url)).findLast(Boolean);
}

/** The areas that may lie within `radius` radians of a position. */
export function areasNear(atlas: Atlas, { x, y }: Point, radius: number): Atlas {
  return atlas.filter((area) => geoDistance(area.centre, [x, y]) <= area.radius + radius);
}

const homes = new WeakMap<Point, { atlas: Atlas; country?: number }>();

/** The countries in which these sites lie. */
export function countriesOf(atlas: Atlas, sites: Point[]): Set<number | undefined> {
  for (const site of sites.filter((each) => homes.get(each)?.atlas !== atlas)) {
    const home = areasNear(atlas, site, 0).find((area) =>
      geoContains(area.outline(), [site.x, site.y]),
    );
    homes.set(site, { atlas, country: home?.country });
  }
  return new Set(sites.map((site) => homes.get(site)!.country));
}
