import { caseText } from '../test/support/problems.ts';
import { PHONE, button, expect, expectMatrix, linkTo, test } from './support.ts';

const narration = (page) => page.getByRole('region', { name: 'Narration' });
const heading = (page, name) => page.getByRole('heading', { name });
const bar = (page, name) => page.getByRole('img', { name });

test('the first screen is Example 1 at step 1, and fits without scrolling', async ({ page }) => {
  await page.goto('./');
  await expectMatrix(page, ['1 0 0', '0 1 0', '1 0 0']);
  await expect(page).toHaveURL(/#example-1$/);
  const scrolling = await page.evaluate(() =>
    [
      ...document.querySelectorAll(
        'html, .view, .side, .lists, .bars-scroller, .narration, textarea',
      ),
    ]
      .filter((x) => x.scrollHeight > x.clientHeight + 1 || x.scrollWidth > x.clientWidth + 1)
      .map((x) => x.className || x.tagName),
  );
  expect(scrolling).toEqual([]);
});

test('Example 1, beat by beat', async ({ page }) => {
  await page.goto('./#example-1');
  const steps = [
    [['1 0 0', '0 1 0', '1 0 0'], '1 at a, from 0 to 1, rejected', 'higher priority'],
    [['0 1 0', '0 1 0', '1 0 0'], '2 at b, from 1/2 to 1, rejected', 'cut off at 1/2'],
    [['0 1/2 1/2', '1/2 1/2 0', '1 0 0'], '3 at a, from 3/4 to 1, rejected', 'cut off at 3/4'],
    [['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 1/4'], '3 at c, from 3/4 to 1, held', 'the run ends'],
  ];
  for (const [index, [matrix, piece, reason]] of steps.entries()) {
    await expect(heading(page, `Step ${index + 1} · agents propose`)).toBeVisible();
    await expectMatrix(page, matrix);
    await button(page, 'Next').click();
    await expect(bar(page, piece)).toBeVisible();
    await expect(narration(page)).toContainText(reason);
    await button(page, 'Next').click();
  }
  await expect(heading(page, 'Outcome · the run ends')).toBeVisible();
  await expectMatrix(page, steps[3][0]);
  await expect(page.getByRole('cell', { name: '3/4' })).toHaveJSProperty('innerText', '3/4');
  await button(page, 'Previous').click();
  await expect(heading(page, 'Step 4 · objects choose')).toBeVisible();
});

test('Example 2 names its cycle when it closes, and gives the exact limit', async ({ page }) => {
  await page.goto('./#example-2&step=4');
  await expectMatrix(page, ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 1/4 0']);
  await expect(heading(page, 'Rejection cycle')).toBeHidden();
  await page.keyboard.press('ArrowRight');
  await expect(bar(page, 'b rejects 2, who goes to a; a rejects 3, who goes to b.')).toBeVisible();
  await expect(page.getByText('It closes at step 4. The run never ends.')).toBeVisible();
  await button(page, 'Go to outcome').click();
  await expectMatrix(page, ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0']);
});

test('step 1,000 is magnified, and a rounded number gives its exact value', async ({ page }) => {
  await page.goto('./#example-2');
  await page.getByRole('textbox', { name: 'Step' }).fill('1000');
  await expect(narration(page)).toContainText('lost 1/2^998');
  await expect(page.getByText(/^magnified ×299\d$/)).toBeVisible();
  await button(page, 'Next').click();
  await narration(page).getByRole('button', { name: '≈0.333' }).click();
  const unit = 2n ** 999n;
  await expect(page.getByRole('dialog')).toContainText(`${(unit + 1n) / 3n}/${unit}`);
});

for (const settings of ['', '&present=1', '&lesson=example-2&page=7', '&numbers=percent']) {
  test(`the decimals of step 40 fit in the matrix ${settings}`, async ({ page }) => {
    await page.goto(`./#example-2&step=40${settings}`);
    await expect(page.getByRole('table')).toContainText('≈');
    await page.evaluate(() => document.fonts.ready);
    expect(await page.locator('.matrix').evaluate((x) => x.scrollWidth - x.clientWidth)).toBe(0);
  });
}

test('play runs to the outcome, and the scrubber goes back', async ({ page }) => {
  await page.goto('./#example-1');
  await page.getByLabel('Speed').selectOption('16');
  await button(page, 'Play').click();
  await expect(heading(page, 'Outcome ·')).toBeVisible();
  await expect(button(page, 'Play')).toBeVisible();
  await page.getByRole('slider').fill('3');
  await expect(heading(page, 'Step 2 · objects choose')).toBeVisible();
});

test('Next held down through the animations ends on the right beat', async ({ page }) => {
  await page.goto('./#example-2');
  await expectMatrix(page, ['1 0 0', '0 1 0', '1 0 0']);
  for (let repeat = 0; repeat < 16; repeat++) await page.keyboard.down('ArrowRight');
  await expectMatrix(page, ['0 43/128 85/128', '43/128 43/128 21/64', '43/64 21/64 0']);
  await expect(bar(page, /, new$/)).toHaveCount(2);
});

test('pieces travel, unless motion is reduced', async ({ page }) => {
  await page.goto('./#example-1&step=2');
  await expect(bar(page, '1 at b')).toHaveCSS('animation-name', 'travel');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(bar(page, '1 at b')).toHaveCSS('animation-name', 'none');
});

test('pointing at an agent lights her up in every panel', async ({ page }) => {
  await page.goto('./#example-1');
  await button(page, 'Edit agent 3').hover();
  for (const panel of ['.lists', '.bars', '.matrix', '.narration']) {
    await expect(page.locator(`${panel} [data-agent="2"]`).last()).toHaveCSS('--lit', '1');
    await expect(page.locator(`${panel} [data-agent="1"]`).last()).toHaveCSS('--lit', '0');
  }
  await expect(page.locator('.matrix .agent[data-agent="2"]')).toHaveCSS('box-shadow', /2px/);
  await expect(page.locator('.matrix .agent[data-agent="1"]')).toHaveCSS('box-shadow', 'none');
});

test('numbers switch to percentages, and the picture to agents', async ({ page }) => {
  await page.goto('./#example-2&beat=outcome');
  await button(page, 'Options').click();
  await button(page, 'Percent').click();
  await button(page, 'By agent').click();
  await expectMatrix(page, ['0% ≈33.3% ≈66.7%', '≈33.3% ≈33.3% ≈33.3%', '≈66.7% ≈33.3% 0%']);
  await expect(bar(page, '3 at a')).toContainText('a · ≈66.7%');
});

test('a run of 2^61 steps has its outcome, and is not called infinite', async ({ page }) => {
  await page.goto(linkTo(caseText('slow-leak-60'), { beat: 'outcome' }));
  await button(page, 'Why it ends').click();
  await expect(heading(page, /The run ends, but later than step/)).toBeVisible();
  await expect(page.getByText('The piece does not shrink')).toContainText(`${2n ** 60n} laps`);
});

test('on a phone nothing is wider than the screen, and Next stays in reach', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto('./#schools');
  await page.getByRole('region', { name: 'Problem' }).scrollIntoViewIfNeeded();
  await expect(button(page, 'Next')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});
