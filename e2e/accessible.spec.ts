import {
  button,
  expect,
  expectAccessible,
  expectMatrix,
  problemText,
  test,
  typeProblem,
} from './support.ts';

test('the embed code shows the step on a course page, without the editor', async ({
  page,
  baseURL,
}) => {
  await page.goto('./#example-2&step=3');
  await button(page, 'Share').click();
  await button(page, 'Embed').click();
  const body = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  await page.route('**/syllabus', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(new URL('/syllabus', baseURL).href);
  const frame = page.frameLocator('iframe');
  await expectMatrix(frame, ['0 1/2 1/2', '1/2 1/2 0', '1 0 0']);
  await expect(problemText(frame)).toHaveCount(0);
  await button(frame, 'Go to outcome').click();
  await expectMatrix(frame, ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0']);
});

const SCREENS = {
  'the first screen': '#example-1',
  'a cycle in Present': '#example-2&step=9&beat=choose&present=1',
  'a lesson with a question': '#example-1&lesson=example-1&page=6&step=3&predict=1',
  'the school example by agent': '#schools&step=3&show=agent',
};

for (const [name, fragment] of Object.entries(SCREENS)) {
  test(`${name} is accessible`, async ({ page }) => {
    await page.goto(`./${fragment}`);
    await expect(page.getByRole('table')).toBeVisible();
    await expectAccessible(page);
  });
}

test('the menus, the dialogs and an error are accessible', async ({ page }) => {
  await page.goto('./#example-1');
  await page.getByRole('table').waitFor();
  await typeProblem(page, '1: a >');
  await button(page, 'Options').click();
  await expectAccessible(page);
  await button(page, 'Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toBeVisible();
  await expectAccessible(page);
});

test('the keyboard reaches each bar and cell, and each beat is announced', async ({ page }) => {
  await page.goto('./#example-1&beat=choose');
  const first = page.getByRole('img', { name: '3 at a, from 0 to 1, held' });
  await first.waitFor();
  await page.getByRole('group', { name: /^Bars/ }).press('ArrowDown');
  await expect(first).toBeFocused();
  const cells = page.getByRole('table').getByRole('button');
  await cells.first().press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  await expect(cells.nth(4)).toBeFocused();
  await page.keyboard.press('PageDown');
  await expect(page.locator('.stage [aria-live]')).toContainText('At step 2: 1 lost');
});

test('at 200% zoom the panels stack and nothing is cut off', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await page.goto('./#example-2&step=5');
  await button(page, 'Next').click();
  await button(page, 'Exact limit').click();
  await expectMatrix(page, ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);
});

test('a small projector shows the whole matrix in decimals, and all three curves', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto('./#example-2&step=7&beat=choose&present=1&numbers=decimal');
  await expect(page.getByRole('table', { name: 'Assignment matrix' })).toBeInViewport({ ratio: 1 });
  await page.goto('./#example-1&view=fairness&present=1');
  await expect(page.getByRole('table', { name: /^Chance that 3/ })).toBeInViewport({ ratio: 0.9 });
});
