import { expect, test } from 'vitest';
import { DEFAULT_PROBLEM } from '../design/problem';
import { seededRandom } from '../network/random';
import { LinkCost } from './link-cost';

function costOf(cables) {
  const link = { cables, setupCost: 0, routingCost: 0, existingCapacity: 0 };
  return new LinkCost(link, DEFAULT_PROBLEM, 1);
}

test('the price staircase agrees with covering each load afresh', () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seededRandom(seed);
    const cables = Array.from({ length: 1 + (seed % 6) }, () => {
      const capacity = Math.ceil(random() * 60) / (seed % 2 ? 1 : 10);
      return { capacity, price: Math.round(10 * capacity ** 0.7 * (0.8 + 0.4 * random())) };
    });
    if (seed % 7 === 0) cables.push({ capacity: Infinity, price: 500 });
    const cost = costOf(cables);
    for (let trial = 0; trial < 30; trial++) {
      const load = Math.ceil(random() * 200);
      expect(cost.coverPrice(load), `seed ${seed}`).toBe(cost.cover(load).price);
    }
  }
});

test('a tiny cable beside a huge one is still priced', () => {
  const cost = costOf([
    { capacity: 1e10, price: 100 },
    { capacity: 1, price: 1 },
  ]);
  expect([5, 1e10, 1e10 + 50, 1.5e10].map((load) => cost.coverPrice(load))).toEqual(
    [5, 1e10, 1e10 + 50, 1.5e10].map((load) => cost.cover(load).price),
  );
});
