import type { Point } from '../network/geometry';
import { allPairs } from '../network/tools/ids';
import { addTo, checkCount, emptyDraft, note } from './draft';
import type { Draft, DraftSite } from './draft';
import { InputError, quote } from './input-error';
import { readNumber } from './numbers';

type Distance = (one: Point, other: Point) => number;

// The library's published tour lengths depend on exactly these constants.
const TSPLIB_PI = 3.141592;
const TSPLIB_EARTH_RADIUS = 6378.388;

/** Coordinates of type GEO are written as degrees.minutes. */
function degreesOf(written: number): number {
  const whole = Math.trunc(written);
  return whole + (5 * (written - whole)) / 3;
}

function geographicDistance(one: Point, other: Point): number {
  const cosine = (degrees: number) => Math.cos((degrees * TSPLIB_PI) / 180);
  const across = cosine(one.x - other.x);
  const sum = (1 + across) * cosine(one.y - other.y) - (1 - across) * cosine(one.y + other.y);
  return Math.trunc(TSPLIB_EARTH_RADIUS * Math.acos(Math.min(1, sum / 2)) + 1);
}

const straight: Distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

const DISTANCES = new Map<string, Distance>([
  ['EUC_2D', (one, other) => Math.round(straight(one, other))],
  ['CEIL_2D', (one, other) => Math.ceil(straight(one, other))],
  ['MAN_2D', (one, other) => Math.round(Math.abs(one.x - other.x) + Math.abs(one.y - other.y))],
  [
    'ATT',
    (one, other) => Math.ceil(Math.sqrt(((one.x - other.x) ** 2 + (one.y - other.y) ** 2) / 10)),
  ],
  ['GEO', geographicDistance],
]);

/** Reads a coordinate file as a network whose cheapest ring is the shortest tour. */
export function readTsplib(text: string, file: string): Draft {
  const draft: Draft = { ...emptyDraft(file), statesDemands: true };
  const keyword = (key: string) =>
    new RegExp(`^[ \\t]*${key}[ \\t]*:(.*)`, 'm').exec(text)?.[1].trim();
  const type = keyword('EDGE_WEIGHT_TYPE') ?? '';
  const distance = DISTANCES.get(type);
  if (!distance) {
    const reason = `${quote(type)} is not read. It must be one of ${[...DISTANCES.keys()].join(', ')}.`;
    throw new InputError(reason, { file, field: 'EDGE_WEIGHT_TYPE' });
  }
  draft.name = keyword('NAME');
  draft.description = keyword('COMMENT');
  draft.surface = type === 'GEO' ? 'world' : 'plane';

  const lines = text.trimEnd().split('\n');
  const start = lines.findIndex((line) => line.trim().startsWith('NODE_COORD_SECTION'));
  const sites: (DraftSite & Point)[] = [];
  for (let index = start + 1; start >= 0 && index < lines.length; index++) {
    const [id, ...written] = lines[index].trim().split(/\s+/);
    if (id === '') continue;
    if (/^(EOF|\w+_SECTION)$/.test(id)) break;
    const place = { file, line: index + 1 };
    const [first, second] = [0, 1].map((axis) => readNumber(written[axis] ?? '', '.', place));
    const position =
      type === 'GEO' ? { x: degreesOf(second), y: degreesOf(first) } : { x: first, y: second };
    checkCount('sites', sites.push({ id, ...position, place }), place);
  }
  const dimension = Number(keyword('DIMENSION') ?? sites.length);
  if (sites.length !== dimension) {
    const reason = `DIMENSION is ${dimension}, but there are ${sites.length} positions.`;
    throw new InputError(`${reason} Is the file cut short?`, { file, line: lines.length });
  }

  draft.sites = sites;
  for (const [one, other] of allPairs(sites)) {
    addTo(draft, 'links', {
      id: `${one.id}-${other.id}`,
      source: one.id,
      target: other.id,
      setupCost: distance(one, other),
      cables: [{ capacity: Infinity, price: 0 }],
      place: { file },
    });
  }
  note(
    draft,
    'assumed',
    'Every pair of sites is a link: its distance is its setup cost, and cables are free. There are no demands, so choose a ring, a tree or a bus.',
  );
  return draft;
}
