import { readFileSync } from 'node:fs';
import { expect, test } from './support.ts';

const LINKS = [...readFileSync('docs/article.md', 'utf8').matchAll(/“(.+)” +\| `(#.+)`/g)];

test('each link in the map of the article shows what the map says', async ({ page }) => {
  expect(LINKS.length).toBeGreaterThan(30);
  for (const [, words, fragment] of LINKS) {
    // A page that stayed from the link before must not answer for this one.
    await page.goto('./#lesson-why');
    await expect(page.getByRole('region', { name: 'Lesson' })).toBeVisible();
    await page.goto(`./${fragment}`);
    await expect(page.locator('main'), fragment).toContainText(words);
  }
});
