import { expect } from '@playwright/test';
import type { Locator } from '@playwright/test';
import type { Studio } from './studio';

export async function pick(studio: Studio, menu: 'Open' | 'Export', item: string) {
  await studio.button(menu).click();
  await studio.page.getByRole('menuitem', { name: item }).click();
}

export async function startEmpty(studio: Studio, where: 'the world map' | 'a plane') {
  await studio.open();
  await pick(studio, 'Open', `New on ${where}`);
  await expect(studio.button('Site')).toHaveAttribute('aria-pressed', 'true');
}

export async function middleOf(locator: Locator) {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export function titleOf({ page }: Studio): Locator {
  return page.getByRole('textbox', { name: 'Project title' });
}

/** The steps beside the map, which count the sites, links and demands. */
export function stepsOf({ page }: Studio): Locator {
  return page.getByRole('region', { name: 'Steps' });
}

/** Rows and columns count from 1, below the headings. */
export function cellOf({ page }: Studio, row: number, column: number): Locator {
  return page.locator(`[aria-rowindex="${row + 1}"] [aria-colindex="${column}"]`);
}

export async function paste({ page }: Studio, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

export async function saved({ page }: Studio) {
  await expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();
}

export async function downloadedText({ page }: Studio, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
}
