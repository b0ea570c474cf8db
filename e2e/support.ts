import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { printLink } from '../src/formats/links/link.ts';
import { pack } from '../src/formats/links/pack.ts';

export { expect };

/** Every test also fails on an uncaught error, or on a request to another host. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (/^https?:\/\/(?!127\.0\.0\.1[:/])/.test(request.url())) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const PHONE = { width: 390, height: 844 };

export const linkTo = (text, settings = {}, notes = {}) =>
  `./${printLink({ packed: pack({ text, notes }), settings })}`;

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** The editor's text box. Its value can be read even while the lists are on view in its place. */
export const problemText = (page) => page.locator('#problem-text');

/** Brings the text box into view, as it must be to take keys, and returns it. */
export async function showText(page) {
  const box = page.getByRole('textbox', { name: 'Problem text' });
  const tab = page.getByRole('tab', { name: 'Text', exact: true, selected: false });
  await box.or(tab).waitFor();
  if (await tab.isVisible()) await tab.click();
  return box;
}

/** Puts this text in place of the editor's. */
export const typeProblem = async (page, text) => (await showText(page)).fill(text);

/** Waits for a matrix to hold these rows, such as `['0 1/2 1/2', …]`. */
export async function expectMatrix(page, rows, name = 'Assignment matrix') {
  const cells = page.getByRole('table', { name, exact: true }).locator('td[data-agent]');
  await expect(cells).toHaveText(rows.flatMap((row) => row.split(' ')));
}

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
// Only contrast depends on the theme.
const AXE_RULES = {
  dark: ['color-contrast'],
  light: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
};

/** Runs axe for WCAG 2.2 AA on what is shown, in both themes. */
export async function expectAccessible(page) {
  // Loading axe costs more than running it, so a page loads it once.
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${AXE};0`);
  for (const [colorScheme, runOnly] of Object.entries(AXE_RULES)) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const faults = await page.evaluate(async (runOnly) => {
      const options = { runOnly, resultTypes: ['violations'], iframes: false };
      const { violations } = await window.axe.run(options);
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    }, runOnly);
    expect(faults).toEqual([]);
  }
}
