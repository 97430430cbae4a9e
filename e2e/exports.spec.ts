import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import readExcelFile from 'read-excel-file/node';
import { allProven, classroom, compare, costOn, openMenu } from './support/compare';
import { expect, test } from './support/test';

const NAMES = { A: '=1+1', B: '<b>&"B"' };

function oddlyNamed() {
  const network = classroom();
  const sites = network.sites.map((site) => ({ ...site, name: NAMES[site.id] ?? site.name }));
  return { ...network, sites };
}

async function save(page, button, item) {
  const saving = page.waitForEvent('download');
  await openMenu(page, button, item);
  const download = await saving;
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function readCsv(path) {
  const text = await readFile(path, 'utf8');
  return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

async function openFile(context, path) {
  const page = await context.newPage();
  await page.goto(`file://${path}`);
  return page;
}

test('exports tables that match the screen', async ({ page, studio }) => {
  const network = oddlyNamed();
  const costColumn = `Cost (${network.units.currency})`;
  await compare(studio, network, ['Mesh, 1+1', 'Tree']);
  const costs = [await costOn(page, 'tree'), await costOn(page, 'mesh-1+1')];

  const bill = await readCsv(await save(page, 'More for Tree', 'Bill of materials as CSV'));
  const total = bill.slice(0, -1).reduce((sum, row) => sum + row[costColumn], 0);
  expect(total).toBeCloseTo(costs[0]);
  expect(bill.map((row) => row.From)).toContain("'=1+1");

  const routes = await readCsv(await save(page, 'More for Mesh, 1+1', 'Routes as CSV'));
  expect(new Set(routes.map((route) => route.Demand)).size).toBe(network.demands.length);
  for (const route of routes) expect(route['Backup links']).not.toBe(route['Path links']);

  const sheets = await readExcelFile(await save(page, 'More for Tree', 'Bill and routes as xlsx'));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Bill of materials', 'Routes']);
  expect(sheets[0].data.at(-1).at(-1)).toBeCloseTo(costs[0]);
  expect(sheets[1].data[1].slice(1, 3)).toEqual([NAMES.A, NAMES.B]);

  await studio.openTab('Figures');
  await studio.button('Downtime (min/year)').click();
  const table = await readCsv(await save(page, 'Save comparison', 'Comparison as CSV'));
  expect(table.map((row) => row.Design)).toEqual(['Mesh, 1+1', 'Tree']);
  expect(table[0][costColumn]).toBeCloseTo(costs[1]);
  const [{ data }] = await readExcelFile(await save(page, 'Save comparison', 'Comparison as xlsx'));
  expect(data[2].slice(0, -1)).toEqual(Object.values(table[1]).slice(0, -1));
});

test('exports pictures with their legends, and a report', async ({ page, context, studio }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await compare(studio, oddlyNamed(), ['Tree', 'Star']);
  await studio.unfold('Rules');
  await studio.enter('Hop limit', '3');
  await studio.button('Compare again').click();
  await expect(page.getByText('Not applied: hop limit')).toBeVisible();
  await allProven(page, 2);

  const strokes = (links) =>
    links.evaluateAll((all) => all.map((it) => getComputedStyle(it).stroke));
  const map = await openFile(context, await save(page, 'More for Tree', 'Map as SVG'));
  expect(await strokes(map.locator('[data-built]'))).toEqual(await strokes(studio.builtLinks));
  for (const text of ['Classroom: Tree', 'Hub', ...Object.values(NAMES)]) {
    await expect(map.getByText(text, { exact: true })).toBeVisible();
  }
  const [ground, drawing] = await map.locator('svg > svg').all();
  await expect(ground.locator('path').first()).toBeAttached();
  await expect(drawing.locator('[data-built]').first()).toBeAttached();
  for (const name of ['x', 'y', 'width', 'height']) {
    await expect(ground).toHaveAttribute(name, await drawing.getAttribute(name));
  }

  await studio.openTab('Figures');
  const chart = await openFile(context, await save(page, 'Save this chart as a picture', 'as SVG'));
  await expect(chart.locator('[data-bar]')).toHaveCount(2);
  await expect(chart.getByText('Cables', { exact: true })).toBeVisible();
  const bytes = await readFile(await save(page, 'Save this chart as a picture', 'as PNG'));
  const setupColour = await page
    .locator('[data-bar] rect')
    .first()
    .evaluate((it) => getComputedStyle(it).fill);
  const colours = await page.evaluate(
    async (data) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(data)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const pixels = canvas.getImageData(0, 0, image.width, image.height).data;
      const seen = new Set();
      for (let at = 0; at < pixels.length; at += 4)
        seen.add(`rgb(${pixels.slice(at, at + 3).join(', ')})`);
      return [...seen];
    },
    [...bytes],
  );
  expect(colours).toContain(setupColour);

  const path = await save(page, 'Save comparison', 'Report');
  expect(await readFile(path, 'utf8')).not.toMatch(/<script|<link|src=|url\((?!data:)/);
  const report = await openFile(context, path);
  const onScreen = await page
    .getByRole('row', { name: 'Tree' })
    .getByRole('cell')
    .nth(1)
    .innerText();
  await expect(report.getByRole('row', { name: 'Tree' }).first()).toContainText(onScreen);
  await expect(report.getByText('Hop limit: 3')).toHaveCount(1);
  await expect(report.getByText('“Hop limit” is not applied')).toHaveCount(1);
  await expect(report.locator('[data-built]')).toHaveCount(8);
  await expect(report.getByText(NAMES.B, { exact: true })).toHaveCount(2);
  await expect(report.locator('svg > rect').first()).toHaveCSS('fill', 'rgb(255, 255, 255)');
});
