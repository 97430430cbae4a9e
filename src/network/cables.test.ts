import { describe, expect, it } from 'vitest';
import { between } from '../testing/random-network';
import { catalogueOf, cheapestCover, continuousCover } from './cables';
import { seededRandom } from './random';

const types = (...pairs) => pairs.map(([capacity, price]) => ({ capacity, price }));

describe('the cheapest cover', () => {
  it('is not always largest first', () => {
    const cover = cheapestCover(catalogueOf(types([10, 10], [6, 7])), 12);
    expect(cover).toEqual({ price: 14, capacity: 12, counts: [0, 2] });
  });

  it('equals a table built one unit of load at a time', () => {
    const random = seededRandom(1);
    for (let trial = 0; trial < 300; trial++) {
      const cables = Array.from({ length: between(random, 1, 5) }, () => ({
        capacity: random() < 0.05 ? Infinity : between(random, 1, 30),
        price: between(random, 0, 60),
      }));
      const table = [0];
      for (let load = 1; load <= 120; load++) {
        table[load] = Math.min(
          ...cables.map(({ capacity, price }) => price + table[Math.max(0, load - capacity)]),
        );
      }
      const catalogue = catalogueOf(cables);
      expect(table.map((_, load) => cheapestCover(catalogue, load).price)).toEqual(table);
    }
  });

  it('covers a load of a hundred million cables', () => {
    expect(cheapestCover(catalogueOf(types([2, 2], [3, 3])), 4e8 + 1).price).toBe(4e8 + 1);
  });

  it('reduces a price list of multiples to the cables that it is made of', () => {
    const multiples = Array.from({ length: 40 }, (_, index) => ({
      capacity: 20 * (index + 1),
      price: 76 * Math.floor((index + 1) / 2) + 66 * ((index + 1) % 2),
    }));
    expect(catalogueOf(multiples).types).toEqual(types([40, 76], [20, 66]));
  });

  it('copes with many types of nearly the same value', () => {
    const cables = Array.from({ length: 40 }, (_, index) => ({
      capacity: 100 + index,
      price: 100.5 + index,
    }));
    expect(cheapestCover(catalogueOf(cables), 5421).price).toBe(5421 + 39 / 2);
  });

  it('has no price where there are no cables', () => {
    expect(cheapestCover(catalogueOf([]), 1).price).toBe(Infinity);
    expect(cheapestCover(catalogueOf([]), 0).price).toBe(0);
  });
});

it('prices capacity by the unit until an unlimited cable is cheaper', () => {
  const catalogue = catalogueOf(types([30, 90], [Infinity, 75]));
  expect(continuousCover(catalogue, 20).price).toBe(60);
  expect(continuousCover(catalogue, 26).price).toBe(75);
});
