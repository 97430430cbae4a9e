import { test as base, expect } from '@playwright/test';
import { Studio } from './studio';

/** Playwright's `test` with a `studio` to drive. An error that the page does not catch fails it. */
export const test = base.extend<{ studio: Studio }>({
  async studio({ page }, use) {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(new Studio(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
