// Takes the pictures that the README and the docs show, from the production build.
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from './browser.js';

const PICTURES = {
  steps: ['#example-2&step=5&beat=choose', '.cycle-diagram'],
  why: ['#example-2&step=5&show=why', '.solution'],
  fairness: ['#example-1&view=fairness', '.matrix >> nth=1'],
  division: ['#example-2&view=division&mechanism=dc&q=5', '.matrix >> nth=1'],
};

const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'silent' });
const browser = await chromium.launch(await launchOptions());
for (const [name, [fragment, ready]] of Object.entries(PICTURES)) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    reducedMotion: 'reduce',
  });
  await page.goto(server.resolvedUrls.local[0] + fragment);
  await page.locator(ready).first().waitFor();
  await page.waitForTimeout(1000);
  await page.screenshot({ path: `docs/pictures/${name}.png` });
  await page.close();
}
await browser.close();
await server.close();
