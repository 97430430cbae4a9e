import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { BINARY, Mip } from '../mip';
import { describeModel } from './describe';
import { writeLp } from './write-lp';
import { writeMps } from './write-mps';

const highs = await loadHighs();
const AMOUNT = { name: 'amount', latex: 'x', sentence: 'An amount.', costLatex: 'c x' };
const LIMIT = { name: 'limit', latex: 'x \\le b', sentence: 'Amounts ≤ their limits.\nEnd' };

/** Each kind of bound and row decides a part of the optimum, so losing any one changes it. */
function awkwardModel() {
  const mip = new Mip();
  const add = (label, options) => mip.column(AMOUNT, label, options);
  mip.constant = 1000.5;
  mip.atLeast(LIMIT, 'same', [[add('same', { cost: 1, integer: true }), 2]], 7);
  mip.atLeast(LIMIT, 'same', [[add('same', { cost: 1, lower: -Infinity }), 1]], -30);
  mip.row(LIMIT, 'range', [[add('a b:<=1', { cost: -100 }), 1]], 2, 5);
  mip.row(LIMIT, 'range2', [[add('x'.repeat(300), { cost: 10 }), 1]], 2, 5);
  mip.equal(LIMIT, '', [[add('tiny', { cost: 1 }), -2.5e-7]], -1e-3);
  mip.atMost(LIMIT, 'below', [[add('below', { cost: 1, lower: -Infinity, upper: -1 }), -1]], 9);
  mip.atMost(LIMIT, 'empty', [], 1);
  mip.row(LIMIT, 'free', [[0, 1]], -Infinity, Infinity);
  add('binary', { ...BINARY, cost: -0.25 });
  add('raised', { cost: 2, lower: 3 });
  add('unused', { integer: true });
  return mip;
}

describe.each([
  ['lp', writeLp],
  ['mps', writeMps],
])('%s', (format, write) => {
  function optimumOf(mip) {
    const model = highs.createModel({ format, data: write(mip) });
    model.options.set({ output_flag: false });
    model.run();
    return model.getObjectiveValue();
  }

  test('holds every kind of row and bound, and the constant', () => {
    expect(optimumOf(awkwardModel())).toBeCloseTo(1000.5 + 4 - 30 - 500 + 20 + 4000 - 9 - 0.25 + 6);
  });

  test('holds a model with nothing to decide', () => {
    expect(optimumOf(Object.assign(new Mip(), { constant: 7 }))).toBe(7);
  });

  test('is short lines of plain text that say what the names mean', () => {
    const text = write(awkwardModel());
    expect(text).toMatch(/^([ -~]{1,255}\n)+$/);
    expect(text).toContain('amount: An amount.');
    expect(text).toContain('amount_binary');
  });
});

test('a description lists the families with their sizes', () => {
  expect(describeModel(awkwardModel())).toEqual({
    objective: '\\min\\; c x + \\text{existing plant}',
    variables: [{ name: 'amount', latex: 'x', sentence: 'An amount.', count: 9 }],
    constraints: [{ ...LIMIT, count: 8 }],
    size: { variables: 9, integers: 3, constraints: 8, coefficients: 7 },
  });
});
