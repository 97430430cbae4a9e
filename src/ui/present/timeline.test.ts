import { expect, test } from 'vitest';
import { EMPTY_RESULT } from '../../design/result';
import { momentAt, speedFor, stopsOf } from './timeline';

const designOf = (cost: number) => ({
  cost,
  links: [],
  routes: [],
  cycles: [],
  hub: null,
  equipment: [],
});

const trace = [
  { seconds: 1, cost: 200, bound: null },
  { seconds: 2, cost: 200, bound: 50 },
  { seconds: 3, cost: 200, bound: 50.1 },
  { seconds: 4, cost: 150, bound: 50.1 },
  { seconds: 5, cost: 100, bound: 50.1 },
  { seconds: 6, cost: 100, bound: 100 },
];
const result = { ...EMPTY_RESULT, trace, seconds: 6.5 };
const incumbents = [
  { seconds: 1, design: designOf(200) },
  { seconds: 5, design: designOf(100) },
];

test('stepping stops at designs, notable bounds and the end', () => {
  expect(stopsOf({ result, incumbents })).toEqual([1, 2, 4, 5, 6.5]);
});

test('a moment shows only what was known by then', () => {
  expect(momentAt({ result, incumbents }, 2.5)).toMatchObject({ cost: 200, bound: 50 });
  expect(momentAt({ result, incumbents }, 4)).toMatchObject({ cost: 150, design: { cost: 200 } });
  expect(momentAt({ result, incumbents }, 5).design?.cost).toBe(100);
});

test('a reopened run shows its one design from when it was found', () => {
  const reopened = { result, incumbents: [{ seconds: 6.5, design: designOf(100) }] };
  expect(momentAt(reopened, 4).design).toBeNull();
  expect(momentAt(reopened, 5).design?.cost).toBe(100);
});

test('a quick solve is slowed down, and a long one sped up', () => {
  expect([0, 0.08, 8, 600].map(speedFor)).toEqual([0.001, 0.01, 1, 100]);
});
