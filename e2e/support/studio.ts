import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { newProject } from '../../src/formats/project/project';
import { writeShareFragment } from '../../src/formats/project/share-link';
import type { Network } from '../../src/network/types';

/** The studio as a user sees it. */
export class Studio {
  readonly map: Locator;
  readonly builtLinks: Locator;
  readonly inspector: Locator;

  constructor(readonly page: Page) {
    this.map = page.locator('.map-picture').first();
    this.builtLinks = this.map.locator('[data-built]');
    this.inspector = page.getByRole('region', { name: 'Inspector' });
  }

  /** Opens the studio on its opening sample, or on the given network. */
  async open(network?: Network): Promise<void> {
    await this.page.goto(
      network ? `./${writeShareFragment({ project: newProject(network) })}` : './',
    );
    await expect(network ? this.site(network.sites[0].id) : this.map).toBeVisible();
  }

  async goTo(mode: 'Draw' | 'Solve' | 'Compare' | 'Learn'): Promise<void> {
    await this.page.getByRole('navigation', { name: 'Mode' }).getByText(mode).click();
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Chooses a topology or a protection. */
  async choose(name: string): Promise<void> {
    await this.page.getByRole('radio', { name, exact: true }).check();
  }

  async unfold(section: string): Promise<void> {
    await this.page.locator('summary', { hasText: section }).click();
  }

  async openTab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name, exact: true }).click();
  }

  async enter(label: string, text: string): Promise<void> {
    const field = this.page.getByRole('textbox', { name: label, exact: true });
    await field.fill(text);
    await field.press('Enter');
  }

  figure(name: 'status' | 'cost' | 'bound' | 'gap' | 'time' | 'change'): Locator {
    return this.page.locator(`[data-figure=${name}]`);
  }

  async number(name: 'cost' | 'bound'): Promise<number> {
    return parseFloat((await this.figure(name).innerText()).replace(/[^\d.]/g, ''));
  }

  /** Presses Solve and waits for the solve to end as expected. */
  async solve(ending = 'Proven optimal'): Promise<void> {
    await this.button('Solve').click();
    await this.ended(ending);
  }

  async ended(ending = 'Proven optimal'): Promise<void> {
    await expect(this.inspector.getByText('Out of date')).toBeHidden();
    await expect(this.figure('status')).toHaveText(ending);
  }

  site(id: string): Locator {
    return this.map.locator(`[data-site=${JSON.stringify(id)}]`);
  }

  link(id: string): Locator {
    return this.map.locator(`[data-link=${JSON.stringify(id)}]`);
  }

  /** Clicks halfway along a link, which its bounding box may not tell. */
  async clickLink(link: Locator, button: 'left' | 'right' = 'left'): Promise<void> {
    const { x, y } = await link.evaluate((path: SVGPathElement) => {
      const middle = path.getPointAtLength(path.getTotalLength() / 2);
      const { x, y } = middle.matrixTransform(path.getScreenCTM()!);
      return { x, y };
    });
    await this.page.mouse.click(x, y, { button });
  }

  /** Fails on any serious or critical finding of axe, in either theme. */
  async expectAccessible(): Promise<void> {
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      const { violations } = await new AxeBuilder({ page: this.page }).analyze();
      const serious = violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`);
      expect(serious, `in the ${colorScheme} theme`).toEqual([]);
    }
  }
}
