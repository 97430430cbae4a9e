import { expect, test } from 'vitest';
import { problemOf } from '../random-case';
import { sketch } from '../sketch';
import { bruteForce } from './brute-force';

// A square with one diagonal. Setup is 100, and each 10 units on a link cost 10.
const network = sketch('AB BC CD DA AC', { AC: 20, BD: 5 });

test.each([
  // AC, and AB with DA for the other demand.
  ['mesh', {}, 300 + 20 + 10 + 10],
  // The square, with 25 on each side.
  ['mesh-1+1', {}, 400 + 4 * 30],
  ['ring-1+1', {}, 400 + 4 * 30],
  // AC splits evenly, and BD adds a cable to two of the sides.
  ['ring', {}, 400 + 60],
  ['ring', { capacity: 'continuous' }, 400 + 2 * 25],
  // Each side carries 12.5 and holds as much spare.
  ['ring-shared', { capacity: 'continuous' }, 400 + 4 * 25],
  // One side carries both demands on one fibre, one on the other, and two have 20 and 5.
  ['self-healing', {}, 400 + 4 * 30],
  ['tree', { hub: 'A' }, 300 + 20 + 10 + 10],
  ['tree', { hub: 'B' }, 300 + 20 + 10 + 10 + 400],
  ['star', { hub: 'A', portCost: 1 }, 300 + 4 * 12],
  // B and D send 5 each through C, where they need a cable each unless they are multiplexed.
  ['star', { hub: 'A', forbid: ['AB', 'DA'] }, 300 + 20 + 40],
  ['star-multiplexed', { hub: 'A', forbid: ['AB', 'DA'] }, 300 + 20 + 30 + 100],
  ['bus', {}, 300],
  ['mesh', { maxHops: 1 }, Infinity],
] as const)('the oracle agrees with plain arithmetic: %s %j', (kind, changes, cost) => {
  expect(bruteForce(network, problemOf(kind, changes))).toBeCloseTo(cost);
});

test('a chord of a p-cycle needs half the spare capacity', () => {
  const crossed = sketch('AB BC CD DA AC', { AC: 400 });
  const working = [{ source: 'A', target: 'C', amount: 400, path: ['AC'] }];
  expect(bruteForce(crossed, problemOf('mesh-link'), working)).toBeCloseTo(300 + 400 + 3 * 400);
  expect(bruteForce(crossed, problemOf('p-cycle'), working)).toBeCloseTo(500 + 400 + 4 * 200);
});
