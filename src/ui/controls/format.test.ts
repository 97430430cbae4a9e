import { expect, it } from 'vitest';
import { formatCost, formatNumber, formatPercent, parseNumber } from './format';

it('shows tiny and huge amounts', () => {
  expect([0.001, 12.345, 27691.4, 1e10, -0].map(formatNumber)).toEqual([
    '0.001',
    '12.35',
    '27,691',
    '10,000,000,000',
    '0',
  ]);
});

it('puts a currency sign first and a currency word last', () => {
  expect(formatCost(-1200, { currency: '$' })).toBe('−$1,200');
  expect(formatCost(1200, { currency: 'k€' })).toBe('1,200\u00a0k€');
});

it('never shows an open gap as zero', () => {
  expect(formatPercent(1e-7, 2)).toBe('<0.01%');
  expect(formatPercent(0, 2)).toBe('0.00%');
});

it('reads numbers as people type them, and nothing else', () => {
  expect(['1,200.5', '0,125', '1 000', '2e3'].map(parseNumber)).toEqual([
    1200.5, 0.125, 1000, 2000,
  ]);
  expect(['', '0x10', '1,2,3', 'Infinity'].map(parseNumber)).toEqual([NaN, NaN, NaN, NaN]);
});
