import { readFileSync } from 'node:fs';
import { randomProblem } from '../src/core/random-problem.ts';
import { printProblem } from '../src/formats/text/print.ts';
import {
  PHONE,
  button,
  expect,
  expectAccessible,
  expectMatrix,
  linkTo,
  test,
  typeProblem,
} from './support.ts';

const DC = ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 1/4'];

const open = (page, settings = '', example = 'example-1') =>
  page.goto(`./#${example}&view=fairness${settings}`);
const openText = (page, text, settings) =>
  page.goto(linkTo(text, { view: 'fairness', ...settings }));
const random = (agents, objects, capacity) =>
  printProblem(randomProblem({ seed: 1, agents, objects, capacity, classes: 3, listLength: 6 }));
const view = (page) => page.getByRole('region', { name: 'Fairness', exact: true });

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
  await expect(view(page)).toContainText('Definition. Nobody may');
  await expect(page.locator('td.witness')).toHaveText(['1/6', '5/6']);

  await test.step('looking at the rival changes no other tool', async () => {
    await button(page, 'Lottery').click();
    await button(page, 'Draw').click();
    await expect(view(page)).toContainText('Deferred consumption, drawn with seed');
    await button(page, 'Lying').click();
    await expect(page.getByLabel('Mechanism')).toHaveValue('dc');
    await button(page, 'Check').click();
    await expect(page.getByRole('combobox', { name: 'Allocation' })).toHaveValue('da-stb');
  });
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
  await page.getByLabel('Draw from').selectOption('typed');
  await expect(page.getByRole('alert')).toContainText('no lottery gives it.');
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

test('a class is compared by its counts, and noise is no finding', async ({ page }) => {
  await openText(page, readFileSync('test/classroom/thirty-with-priorities.txt', 'utf8'), {});
  const chart = page.getByRole('list', { name: 'Expected number by choice' });
  await expect(chart.getByRole('listitem').first()).toHaveText(
    /1st choice DC: ≈18.10 DA.*: ≈18.19/,
  );
  await expect(view(page)).toContainText('Estimated from 10,000 samples with seed 1');
  await expect(page.getByRole('row', { name: 'justified envy' })).toHaveText(/envy0at least 6/);
  await expect(page.getByRole('row', { name: 'Equal treatment' })).toHaveCount(0);
  await button(page, '8 more axioms').click();
  await expect(button(page.getByRole('row', { name: 'Equal treatment' }), 'holds')).toHaveCount(2);
  await expectAccessible(page);
  await button(page, 'Each agent').click();
  await button(view(page), 'Amara').click();
  await expect(page.locator('figcaption')).toHaveText('Amara is too close to tell');
  await expect(page.locator('td.ahead')).toHaveCount(0);
  await button(page, 'Matrices').click();
  await expect(page.getByRole('table', { name: 'DA with single tie-breaking' })).toContainText('≈');
});

test('Compare says what ordinal fairness costs, and an error in the text only once', async ({
  page,
}) => {
  await open(page);
  await button(page, 'What does ordinal fairness cost?').click();
  await expect(page.getByLabel('DC against')).toHaveValue('fda-trading');
  await expect(view(page)).toContainText(/would break ex-ante stability.*Vigilant eating/);
  await typeProblem(page, '1: a >');
  await expect(page.getByText('this is the last good problem')).toHaveCount(1);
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

test('without its tools, Check shows the whole problem and one axiom', async ({ page }) => {
  await open(page, '&tool=check&mechanism=da-stb&axiom=ex-ante-stable&hide=tools&embed=1');
  await expect(view(page)).toContainText(/Ex-ante stable: holds.*DA with single tie-breaking/);
  await expect(page.getByRole('list', { name: 'Priorities' })).toContainText('2 ~ 3 > 1');
  await expect(view(page)).not.toContainText(/Ordinally|Lattice/);
  await expect(view(page).getByRole('combobox')).toHaveCount(0);
});
