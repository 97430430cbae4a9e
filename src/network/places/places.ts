import { distanceBetween } from '../geometry';
import type { Point } from '../geometry';
import { OTHER_NAMES } from './other-names';

export const PLACES_CREDIT = 'Places: GeoNames, CC BY 4.0';

export interface Place extends Point {
  name: string;
  /** ISO 3166 code. */
  country: string;
  population: number;
  /** The names it is found by, folded. */
  keys: string[];
}

/** Letters that Unicode does not split into a base and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
};

/** Without case, accents or punctuation. */
function folded(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}'‘’ʻ.]/gu, '')
    .replace(/[^a-z]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

function readPlace(line: string): Place {
  const [name, country, x, y, population] = line.split('\t');
  const otherName = OTHER_NAMES.get(name);
  const keys = (otherName ? [name, otherName] : [name]).map(folded);
  return { name, country, x: Number(x), y: Number(y), population: Number(population), keys };
}

/** Every place, the most populous first. The list is large, so it is fetched only when asked for. */
export async function loadPlaces(): Promise<Place[]> {
  const { default: table } = await import('./places.tsv?raw');
  return table.split('\n').map(readPlace);
}

const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region' });

export function countryName(place: Place): string {
  return COUNTRY_NAMES.of(place.country) ?? place.country;
}

/** A whole name outranks the start of one, unless the other place is this many times larger. */
const WHOLE_NAME_WEIGHT = 20;
const LATER_WORD_WEIGHT = 0.1;

function matchWeight(key: string, wanted: string): number {
  if (key === wanted) return WHOLE_NAME_WEIGHT;
  if (key.startsWith(wanted)) return 1;
  return key.includes(` ${wanted}`) ? LATER_WORD_WEIGHT : 0;
}

function isInCountry(place: Place, wanted: string): boolean {
  return place.country.toLowerCase() === wanted || folded(countryName(place)).startsWith(wanted);
}

/** The best matches for a name, or for `name, country`. */
export function searchPlaces(places: Place[], query: string, count: number): Place[] {
  const [name, country] = query.split(',').map(folded);
  if (!name) return [];
  const matches = places.flatMap((place) => {
    const weight = Math.max(...place.keys.map((key) => matchWeight(key, name)));
    return weight > 0 ? [{ place, score: weight * (place.population + 1) }] : [];
  });
  // Some names hold a comma of their own, as “Washington, D.C.” does.
  const whole = folded(query);
  return matches
    .filter(({ place }) => !country || place.keys[0] === whole || isInCountry(place, country))
    .sort((one, other) => other.score - one.score)
    .slice(0, count)
    .map(({ place }) => place);
}

export function isPlaceName(places: Place[], name: string): boolean {
  const wanted = folded(name);
  return places.some((place) => place.keys.includes(wanted));
}

const SAME_SPOT_KM = 3;
const KM_PER_DEGREE = 111;

export function isAtPlace(point: Point, place: Place): boolean {
  // Latitude alone rules out nearly every pair, which matters on each frame of a drag.
  if (Math.abs(point.y - place.y) * KM_PER_DEGREE > SAME_SPOT_KM) return false;
  return distanceBetween('world', point, place) < SAME_SPOT_KM;
}
