// Draws the app's icons from the logo. Run it by hand after changing the logo:
// node scripts/build-icons.js
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from './find-chromium.js';

const logo = readFileSync('src/ui/shell/logo.svg', 'utf8');
const [, colour] = /fill="(#\w+)"/.exec(logo);

// A system that cuts its own shape from an icon needs colour to the edges and a wide margin.
const ICONS = [
  { name: 'icon-192', size: 192, style: '' },
  { name: 'icon-512', size: 512, style: '' },
  { name: 'icon-maskable', size: 512, style: `padding: 12%; background: ${colour}` },
];

const browser = await chromium.launch({ executablePath: await findChromium() });
for (const { name, size, style } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin: 0; display: grid; ${style}">${logo}</body>`);
  await page.screenshot({ path: `public/${name}.png`, omitBackground: true });
}
await browser.close();
