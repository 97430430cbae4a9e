import { expect, test } from 'vitest';
import { dataPath, readData } from '../testing/data';
import { builtCommand } from './fixtures/built-command';

const { run } = builtCommand();
const { values } = JSON.parse(readData('..', 'reference-values.json').toString());
const networkFile = (name) => dataPath('sndlib', 'native', `${name}.txt`);

async function compare(network, ...flags) {
  const { stdout } = await run('compare', networkFile(network), '--json', ...flags);
  return JSON.parse(stdout);
}

function resultFor(results, { topology, protection = 'none', multiplexing = false }) {
  return results.find(
    (each) =>
      each.topology === topology &&
      each.protection === protection &&
      each.multiplexing === multiplexing,
  );
}

test('polska’s comparison equals its reference values', async () => {
  const flags = ['--hub', 'Warsaw', '--time-limit', '150'];
  const usual = await compare('polska', ...flags);
  const special = await compare(
    'polska',
    ...[...flags, '--hub-degree', '3', '--demand-direction', 'even'],
    ...['--only', 'tree,ring-self-healing'],
  );
  // The published bus has no cables, so it is not one of the designs compared.
  const published = values.filter(
    ({ network, options }) => network === 'polska' && options.topology !== 'bus',
  );
  expect(published).toHaveLength(9);
  for (const { options, optimum } of published) {
    const isSpecial = 'hub-degree' in options || 'demand-direction' in options;
    const { cost, bound } = resultFor(isSpecial ? special : usual, options);
    expect(cost, JSON.stringify(options)).toBeCloseTo(optimum, 3);
    expect(bound).toBeLessThanOrEqual(optimum + 1e-3);
  }
  for (const { name, protection, figures } of usual) {
    expect(figures.worstCutLoss === 0, name).toBe(protection !== 'none');
  }
});

test('every ring on france is impossible, and says why', async () => {
  const results = await compare('france', '--topology', 'ring');
  expect(results.map(({ status }) => status)).toEqual(Array(4).fill('infeasible'));
  for (const { message } of results) expect(message).toMatch(/N15|N25/);
});
