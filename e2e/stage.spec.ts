import { readFileSync } from 'node:fs';
import { expectLegible, textFaults } from './legible.ts';
import { PHONE, button, expect, expectAccessible, expectMatrix, linkTo, test } from './support.ts';

const classroom = (name, settings) =>
  linkTo(readFileSync(`test/classroom/${name}.txt`, 'utf8'), settings);
const narration = (page) => page.getByRole('region', { name: 'Narration' });
const title = (page) => page.locator('.stage-title h2');
const bar = (page, name) => page.getByRole('img', { name });

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('the check for legibility finds each kind of fault', async ({ page }) => {
  await page.setContent(`<p>fine</p><p style="font-size: 13px">small</p>
    <p style="width: 20px; overflow: hidden">clipped</p>
    <p>under<span style="margin-left: -20px">over</span></p>
    <svg><text y="20">Lake…ew</text></svg><p style="margin-top: 2000px">below</p>`);
  expect(await textFaults(page)).toEqual([
    '"small" is set in 13.0 px',
    '"clipped" is cut off by p',
    '"Lake…ew" is shortened',
    '"below" is cut off by html',
    '"over" overlaps "under"',
  ]);
});

test('a busy beat is taken one object at a time, forward and back', async ({ page }) => {
  await page.goto(classroom('six-pupils', { step: '3', beat: 'choose', present: '1' }));
  await button(page, 'One object at a time').click();
  for (const [index, school] of ['Northside', 'Lakeview', 'Central'].entries()) {
    await expect(button(page, `${index + 1} of 3 · Show all`)).toBeVisible();
    await expect(narration(page).locator('.object').first()).toHaveText(school);
    await expect(page.locator('.bars g:has(> rect[fill="var(--note)"])')).toContainText(school);
    await expect(title(page)).toHaveText('Step 3 · objects choose');
    await page.keyboard.press('PageDown');
  }
  await expect(title(page)).toHaveText('Step 4 · agents propose');
  await expect(narration(page).getByRole('button', { name: /^1 of/ })).toBeVisible();
  await page.keyboard.press('PageUp');
  await expect(page).toHaveURL(/step=3/);
  await page.reload();
  await button(page, '3 of 3 · Show all').click();
  await button(page, 'Next').click();
  await expect(title(page)).toHaveText('Step 4 · agents propose');
});

test('six pupils: the lists say how far each has come, and no share is hidden', async ({
  page,
}) => {
  await page.goto(classroom('six-pupils', { step: '6', beat: 'choose', present: '1' }));
  await expectMatrix(page, [
    '1/3 1/2 1/18 0',
    '1/3 0 2/3 0',
    '1 0 0 0',
    '1/3 1/2 0 1/6',
    '0 0 1 0',
    '1/18 0 1/3 11/18',
  ]);
  const amelia = page.getByRole('row', { name: /Amelia/ });
  await expect(amelia.locator('.passed')).toHaveAttribute('data-name', 'Lakeview');
  await expect(amelia.locator('.held')).toHaveAttribute('data-name', 'Central');
  await expect(page.getByRole('row', { name: /Amara/ }).locator('.outside')).toHaveText('1/9');
  await expect(bar(page, 'Amara at the outside option')).toBeInViewport();
  await expect(page.getByRole('list', { name: 'Priorities' })).toContainText(
    'Central (2): Benjamin ~ Amelia > Farid > the rest',
  );
  await expectAccessible(page);

  // The arrow keys follow her list, not the hidden columns.
  await page.getByRole('row', { name: /Farid/ }).getByRole('button', { name: '1/3' }).focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator(':focus')).toHaveText('1/18');
});

test('the matrix shows the excess, however small', async ({ page }) => {
  await page.goto('./#example-2&step=40');
  await expect(page.getByRole('row', { name: /^Over capacity by/ }).getByRole('cell')).toHaveText([
    '',
    '1/2^38',
    '',
  ]);
});

test('a class of 30: what is narrated comes into view, and what scrolls says so', async ({
  page,
}) => {
  await page.goto(classroom('thirty-with-priorities', { step: '2', beat: 'choose' }));
  await expect(page.locator('.bars-scroller')).toHaveAttribute('data-below');
  await expect(page.locator('.matrix')).toHaveAttribute('data-below');
  await expectLegible(page, { within: '.steps', scrolls: true });

  await page.goto(classroom('thirty-students', { step: '3', object: '1' }));
  for (let passage = 0; passage < 4; passage++) {
    await button(page, 'Next').click();
    await expect(button(page, `${passage + 2} of 5 · Show all`)).toBeVisible();
    const lit = page.locator('.bars g:has(> rect[fill="var(--note)"])');
    await expect(lit.locator('[aria-label$=", new"]').first()).toBeInViewport();
  }
});

test('a folded object opens when it is pressed', async ({ page }) => {
  await page.goto(classroom('thirty-with-priorities', { step: '2', beat: 'choose' }));
  const tag = page.locator('.bars text', { hasText: 'Hana' });
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('folded');
  await expect(tag).toHaveCount(0);
  await bar(page, 'Hana at Kidney exchange').click();
  await expect(tag).toBeInViewport();
});

test('on a phone the title, the lists, the bars and the sentence share one screen', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  for (const link of ['./#example-2&step=4', classroom('six-pupils', { step: '2' })]) {
    await page.goto(link);
    const lists = page.getByRole('group', { name: 'Problem' });
    for (const part of [title(page), lists, page.locator('.bars'), narration(page)])
      await expect(part).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('group', { name: 'Playback' }).getByRole('button')).toHaveCount(3);
    await expectLegible(page, { within: '.steps', scrolls: true });
  }
});

test('a link can hide each part of the stage', async ({ page }) => {
  const parts = {
    matrix: page.getByRole('table'),
    cycles: page.locator('.cycle-box'),
    narration: narration(page),
    legend: page.getByRole('list', { name: 'Legend' }),
    playback: button(page, 'Next'),
    tools: button(page, 'Predict').or(button(page, 'By agent')),
    demand: page.locator('.bars text', { hasText: 'over' }),
    cutoffs: page.locator('.bars [fill="var(--closed)"]'),
    ending: page.getByText(/of ∞|never ends/).or(page.locator('.bars polyline[stroke*="accent"]')),
  };
  for (const hidden of Object.keys(parts)) {
    await page.goto(`./#example-2&step=4&beat=choose&hide=${hidden}`);
    await expect(parts[hidden]).toHaveCount(0);
    for (const part of Object.keys(parts).filter((other) => other !== hidden))
      await expect(parts[part].first()).toBeAttached();
  }
});

test('the picture by agent states Observation 1', async ({ page }) => {
  await page.goto('./#example-2&step=4&show=agent');
  await expect(page.getByText(/^Observation 1: each agent’s pieces fill/)).toBeVisible();
});
