import { LESSONS } from '../src/lessons/list.ts';
import { caseText } from '../test/support/problems.ts';
import {
  button,
  expect,
  expectAccessible,
  expectMatrix,
  linkTo,
  problemText,
  test,
} from './support.ts';

for (const lesson of LESSONS) {
  test(`the lesson “${lesson.title}” runs to its end`, async ({ page }) => {
    await page.goto(`./#lesson-${lesson.name}`);
    const panel = page.getByRole('region', { name: 'Lesson' });
    for (const [index, { title, settings }] of lesson.pages.entries()) {
      await expect(panel.getByRole('heading')).toHaveText(title);
      await expect(page.locator('.view :is(table, .bars svg)').first()).toBeVisible();
      if (settings.step)
        await expect(page.locator('.stage h2')).toContainText(`Step ${settings.step} `);
      await expect(page.getByRole('alert')).toHaveCount(0);
      if (index < lesson.pages.length - 1) await page.keyboard.press('PageDown');
    }
    await button(panel, 'Finish').click();
    await expect(problemText(page)).toBeVisible();
  });
}

test('predictions are checked exactly, and a wrong one gets the reason', async ({ page }) => {
  await page.goto('./#example-1&step=3');
  await button(page, 'Predict').click();
  const form = page.getByRole('form', { name: 'Prediction' });
  const check = async (verdict) => {
    await button(form, 'Check').click();
    await expect(form.getByRole('status')).toContainText(verdict);
  };
  await form.getByRole('checkbox', { name: '2' }).check();
  await check(/Not quite.*even if she held it before/);
  await form.getByRole('checkbox', { name: '3' }).check();
  await check('Right');
  await button(form, 'One more').click();
  await form.getByRole('textbox').fill('soon');
  await check('Write a time as');
  await form.getByRole('textbox').fill('0.7500001');
  await check(/Not quite.*would give out/);
  for (const answer of ['3/4', '0.75', '0,75', '75%']) {
    await form.getByRole('textbox').fill(answer);
    await check('Right');
  }
  await button(form, 'Reveal').click();
  await form.getByLabel('b', { exact: true }).check();
  await check(/Not quite.*c comes after a/);
  await form.getByLabel('c', { exact: true }).check();
  await check('Right');
});

test('“Why this limit” has the equations, the series and the cycle of priorities', async ({
  page,
}) => {
  await page.goto('./#example-2&step=5');
  await button(page, 'Why this limit').click();
  const why = page.getByRole('group', { name: 'Why' });
  await expect(why.locator('.term > :first-child')).toHaveText([
    'ta',
    '(ta − tb)',
    '2tb',
    '(1 − ta)',
  ]);
  await expect(why.locator('.solution > *')).toHaveText(['ta = 2/3', 'tb = 1/3']);
  await expect(why).toContainText('each lap of 2 steps is 1/4 of the one before');
  await expect(why).toContainText('ta = 3/4 − 1/16 (1 + 1/4 + 1/16 + …) = 3/4 − 1/12 = 2/3');
  await expect(why).toContainText(/not acyclic.*1 ties with 2 at b and 2 is above 1 at a/);
  await expect(why.getByRole('img', { name: /for steps 1 to 12/ })).toHaveCount(2);
  await expectAccessible(page);
});

test('a share that halves for ever is explained, down to its limit of 0', async ({ page }) => {
  const text = '1: a > b\n2: b > a\n3: a\nobjects\na: 2 > 1 ~ 3\nb: 1 > 2';
  await page.goto(linkTo(text, { beat: 'outcome', show: 'why' }));
  const why = page.getByRole('group', { name: 'Why' });
  await expect(why).toContainText('each lap of 2 steps is 1/2 of the one before');
  await expect(why).toContainText('1 and 3 have none of a; 2 has none of b');
  await expect(why.getByRole('img', { name: /^Cut-off times/ })).toContainText('a: 0');
});

test('overlapping cycles are paged through, and no factor is claimed for them', async ({
  page,
}) => {
  await page.goto(linkTo(caseText('vanishing-share'), { beat: 'outcome', show: 'why' }));
  await expect(page.getByText('no single factor for a lap is claimed')).toBeVisible();
  const diagram = page.locator('.cycle-diagram');
  const before = await diagram.getAttribute('aria-label');
  await button(page, 'Earlier cycle').click();
  await expect(diagram).not.toHaveAttribute('aria-label', before);
});

test('a cell tells why it has its share, and jumps to the step that decided it', async ({
  page,
}) => {
  await page.goto('./#example-1&beat=outcome');
  await page.getByRole('cell', { name: '3/4' }).click();
  await expect(page.getByRole('dialog')).toContainText('first come, first served: 2 has 1/4');
  await expect(button(page, 'Go to step 3')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Go to step 3').click();
  await expect(page.getByRole('img', { name: '3 at a, from 3/4 to 1, rejected' })).toBeVisible();
});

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
  await problemText(page).fill('1: a >');
  await button(page, 'Options').click();
  await expectAccessible(page);
  await button(page, 'Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toBeVisible();
  await expectAccessible(page);
});

test('the keyboard reaches each bar and cell, and each beat is announced', async ({ page }) => {
  await page.goto('./#example-1&beat=choose');
  await page.getByRole('group', { name: /^Bars/ }).press('ArrowDown');
  await expect(page.getByRole('img', { name: '3 at a, from 0 to 1, held' })).toBeFocused();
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
