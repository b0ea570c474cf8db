import { readFileSync } from 'node:fs';
import { randomProblem } from '../src/core/random-problem.ts';
import { printProblem } from '../src/formats/text/print.ts';
import { PHONE, button, expect, expectAccessible, expectMatrix, linkTo, test } from './support.ts';

const DC = ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 1/4'];
const WORST = ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0'];

const open = (page, settings = '', example = 'example-1') =>
  page.goto(`./#${example}&view=fairness${settings}`);
const openText = (page, text, settings) =>
  page.goto(linkTo(text, { view: 'fairness', ...settings }));
const random = (agents, objects, capacity) =>
  printProblem(randomProblem({ seed: 1, agents, objects, capacity, classes: 3, listLength: 6 }));
const view = (page) => page.getByRole('region', { name: 'Fairness' });

/** Opens the address afresh, as someone who was sent it would. */
async function reopen(page, setting) {
  await expect(page).toHaveURL(setting);
  const address = page.url();
  await page.goto('about:blank');
  await page.goto(address);
}

async function expectTidy(page) {
  expect(await page.locator('.view').evaluate((x) => x.scrollHeight - x.clientHeight)).toBe(0);
  await expectAccessible(page);
  await page.setViewportSize(PHONE);
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
    .toBe(PHONE.width);
}

test('the comparison shows who prefers what, and leads to the reason for a failure', async ({
  page,
}) => {
  await open(page);
  await expectMatrix(page, DC, 'DC');
  await expectMatrix(
    page,
    ['0 1/2 1/2', '1/6 1/2 1/3', '5/6 0 1/6'],
    'DA with single tie-breaking',
  );
  await expect(page.locator('figcaption')).toHaveText([
    '1 is indifferent',
    '2 prefers DC',
    '3 prefers DA with single tie-breaking',
  ]);
  await expectTidy(page);
  await button(page.getByRole('row', { name: 'Ordinally fair' }), 'fails').click();
  await expect(view(page)).toContainText(/2 and 3 tie at a.*2\/3\s<\s5\/6/);
  await expect(page.locator('td.witness')).toHaveText(['1/6', '5/6']);
});

test('probabilistic Boston opens in the stepper', async ({ page }) => {
  await open(page);
  await page.getByLabel('DC against').selectOption('probabilistic-boston');
  await button(page, 'Play its steps').click();
  await button(page, 'Go to outcome').click();
  await expectMatrix(page, ['0 0 1', '0 1 0', '1 0 0']);
});

test('a typed matrix is checked as it is typed, and travels in the link', async ({ page }) => {
  await open(page, '&tool=check');
  await button(page, 'Edit a copy').click();
  const entry = page.getByLabel('Share of 1 in b');
  await entry.fill('half');
  await expect(view(page)).toContainText('Row "1", column "b": "half" is not a share.');
  await entry.fill('0.75');
  await reopen(page, /75/);
  await expect(entry).toHaveValue('0.75');
  await expect(view(page)).toContainText('The shares of 1 sum to 5/4, which is more than 1.');
  await expectTidy(page);
  await button(page, 'Lottery').click();
  await expect(page.getByRole('alert')).toContainText('no lottery gives it.');
});

test('the slider goes from the best to the worst, and pins give a join and a meet', async ({
  page,
}) => {
  await open(page, '&tool=lattice');
  await expectMatrix(page, DC);
  await button(page, 'Pin as A').click();
  const slider = page.getByRole('slider');
  await expect(slider).toHaveAttribute('max', '12');
  await slider.fill('6');
  await expectMatrix(page, ['0 5/12 7/12', '7/24 5/12 7/24', '17/24 1/6 1/8']);
  await slider.press('End');
  await button(page, 'Pin as B').click();
  await reopen(page, /pins=0-1/);
  await expectMatrix(page, DC, 'Join');
  await expectMatrix(page, WORST, 'Meet');
  await expect(view(page)).toContainText('1, 2 and 3 prefer A. Objects: b and c prefer B');
  await expectTidy(page);
});

test('two routes give fair allocations on which agents disagree', async ({ page }) => {
  const text = '1: a > b\n2: b > a\n3: c > d\n4: d > c\nobjects\na: 2\nb: 1\nc: 4\nd: 3';
  await openText(page, text, { tool: 'lattice', position: '1/2', route: '1', pins: '1/2r1' });
  await page.getByLabel('Who loses last').selectOption({ label: '3' });
  await expect(view(page)).toContainText('1 and 2 prefer A; 3 and 4 prefer B.');
  await expectMatrix(page, ['1 0 0 0', '0 1 0 0', '0 0 1 0', '0 0 0 1'], 'Join');
  await expectMatrix(page, ['0 1 0 0', '1 0 0 0', '0 0 0 1', '0 0 1 0'], 'Meet');
  await open(page, '&tool=lattice', 'example-2');
  await expect(view(page)).toContainText('The fair allocation is unique');
});

test('a link repeats a draw, which can be saved', async ({ page }) => {
  await open(page, '&tool=lottery');
  await expect(view(page)).toContainText('A lottery over 3 matchings');
  await button(page, 'Draw').click();
  await expect(view(page)).toContainText('It is stable.');
  await page.getByLabel('Seed').fill('two');
  await expect(view(page)).toContainText('A seed is a whole number');
  await page.getByLabel('Seed').fill('2');
  await reopen(page, /seed=2(&|$)/);
  await expectMatrix(page, ['0 1 0', '0 0 1', '1 0 0'], 'Drawn matching');
  const saving = page.waitForEvent('download');
  await button(page, 'Save the draw').click();
  const saved = readFileSync(await (await saving).path(), 'utf8');
  expect(saved).toBe('\ufeffagent,object\r\n1,b\r\n2,c\r\n3,a\r\n');
  await expectTidy(page);
});

test('in Example 2, agent 3 gets more of a by lying', async ({ page }) => {
  await open(page, '&tool=lying', 'example-2');
  await view(page).getByRole('combobox', { name: 'Agent' }).selectOption({ label: '3' });
  await expect(view(page)).toContainText('Of all 16 reports');
  const chip = page.getByRole('group', { name: 'Her report' }).getByRole('button', { name: /^c,/ });
  await chip.press('Enter');
  await chip.press('ArrowLeft');
  await reopen(page, /report=1-3-2/);
  await expectMatrix(page, DC, 'With the report');
  await expect(view(page)).toContainText('The truth does not dominate this report');
  await expectTidy(page);
  await view(page).getByRole('combobox', { name: 'Agent' }).selectOption({ label: '1' });
  await page.getByLabel('Mechanism').selectOption('boston');
  await page.getByRole('button', { name: /dominates/ }).click();
  await expect(view(page)).toContainText('This report dominates the truth');
});

test('a long search shows progress and can be cancelled', async ({ page }) => {
  await openText(page, random(8, 6, 1), { tool: 'lying', mechanism: 'da-stb' });
  await button(page, 'Search her reports').click();
  await expect(page.getByRole('progressbar', { name: 'Searching' })).toHaveAttribute('max', '1957');
  await button(page.getByRole('region', { name: 'Search' }), 'Cancel').click();
  await expect(view(page)).toContainText('Searching was cancelled.');
});

test('an average over many agents is marked as an estimate', async ({ page }) => {
  await openText(page, random(9, 6, 1), { rival: 'rsd' });
  await expect(view(page)).toContainText('An estimate from 10,000 orderings (seed 1)');
  const table = page.getByRole('table', { name: 'Random serial dictatorship' });
  await expect(table.locator('td[data-agent]').first()).toContainText('≈');
});

test('a problem with tied preferences is checked under a mechanism that fits it', async ({
  page,
}) => {
  await openText(page, '1: a ~ b\n2: a > b', {});
  await expectMatrix(page, ['0 1', '1 0']);
  await button(page, 'Agent-optimal not defined').click();
  await expect(view(page)).toContainText('because agent 1 has a tie in her preferences');
  await button(page, 'Lattice').click();
  await expect(view(page)).toContainText('is not defined for this problem');
});

test('a lesson drives the view', async ({ page }) => {
  await page.goto('./#lesson-lattice');
  await expectMatrix(page, DC);
  await button(page, 'Continue').click();
  await button(page, 'Continue').click();
  await expectMatrix(page, WORST);
});
