import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { sum } from 'd3-array';
import { DEFAULT_SETTINGS } from '../../../design/problem';
import { secondsText } from '../cells';
import { projectPath } from '../probe';
import type { Probe, Reading } from '../probe';
import { isProven } from '../records';
import { measureApart } from '../schedule';
import { inStudio, openSndlib, press, secondsUntil } from './studio';

async function scriptsBeforeMap(page: Page): Promise<Reading[]> {
  const paths = await page.evaluate(() => {
    const [map] = performance.getEntriesByName('first map');
    return performance
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime < map.startTime)
      .map(({ name }) => new URL(name).pathname);
  });
  const bytes = sum(
    new Set(paths),
    (path) => gzipSync(readFileSync(projectPath(`dist/studio${path}`))).length,
  );
  return [{ value: bytes / 1000, note: 'every script requested before the sites are drawn' }];
}

async function solvePolska(page: Page) {
  await openSndlib(page, 'polska');
  const sight = { present: '[data-built]' };
  const firstDesign = await secondsUntil(page, sight, 'click', () => press(page, 'Solve'));
  await page.locator('[data-figure=status]', { hasText: 'Proven optimal' }).waitFor();
  const shown = await page.locator('[data-figure=time]').innerText();
  return { firstDesign, proof: parseFloat(shown) };
}

async function besideCommandLine(): Promise<Reading[]> {
  const { firstDesign, proof } = await inStudio(solvePolska);
  const { timeLimit } = DEFAULT_SETTINGS;
  const node = await measureApart({
    suite: 'main',
    name: 'polska mesh',
    runner: 'tuned-all',
    timeLimit,
  });
  const note = `${secondsText(proof)} s in Chromium, ${secondsText(node.seconds)} s in Node`;
  return [{ value: firstDesign }, { value: isProven(node) ? proof / node.seconds : null, note }];
}

export const SOLVING_PROBES: Probe[] = [
  {
    figures: [{ name: 'Gzipped JavaScript for the first map', unit: 'KB', atMost: 300 }],
    measure: () => inStudio(scriptsBeforeMap),
  },
  {
    figures: [
      { name: "From Solve to polska's first design on screen", unit: 's', atMost: 0.5 },
      { name: "Proof of polska's mesh, studio over command line", unit: '×', atMost: 1.25 },
    ],
    measure: besideCommandLine,
  },
  ...['brain', 'pioro40'].map((name) => ({
    figures: [{ name: `Opening ${name}`, unit: 's', atMost: 1 }],
    measure: async () => [{ value: await inStudio((page) => openSndlib(page, name)) }],
  })),
];
