import { randomLcg } from 'd3-random';

/** Returns numbers in [0, 1), like `Math.random`. */
export type Random = () => number;

/** The same seed always gives the same numbers, and neighbouring seeds give unrelated ones. */
export function seededRandom(seed: number): Random {
  const mixed = Math.imul(seed ^ (seed >>> 15) ^ 0x5bd1e995, 0x85ebca6b);
  const spread = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return randomLcg((spread >>> 0) / 2 ** 32);
}

/** A whole number from 0 up to, but not including, `count`. */
export function randomIndex(random: Random, count: number): number {
  return Math.floor(random() * count);
}

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[randomIndex(random, items.length)];
}

export function shuffled<Item>(random: Random, items: Iterable<Item>): Item[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = randomIndex(random, last + 1);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}
