import { readFileSync } from 'node:fs';
import { expectLegible } from './legible.ts';
import {
  PHONE,
  button,
  expect,
  expectAccessible,
  expectMatrix,
  linkTo,
  problemText,
  test,
} from './support.ts';

const named = readFileSync('e2e/fixtures/eight-on-a-line.txt', 'utf8');
const GENERATED = 'Generated matrix';
const dividing = (mechanism, q = '2') => ({ view: 'division', mechanism, q });
const slider = (page) => page.getByRole('slider', { name: 'Parts per agent and object' });
const box = (page) => page.getByRole('spinbutton', { name: 'q', exact: true });
const chooser = (page) => page.getByRole('combobox', { name: 'Mechanism' });
const footer = (page) => page.getByRole('region', { name: 'Number of parts' });
const plot = (page) => page.getByRole('img', { name: /^Distance from/ });

test('it opens on the loaded problem, under a mechanism that is defined for it', async ({
  page,
}) => {
  await page.goto('./#example-2');
  await button(page, 'Division').click();
  await expect(chooser(page)).toHaveValue('dc');
  await slider(page).press('ArrowRight');
  await expectMatrix(page, ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0'], GENERATED);
  await page.goto(
    linkTo('1: a ~ b\n2: a', { view: 'division', mechanism: '__proto__', q: '-1e999' }),
  );
  await expect(chooser(page)).toHaveValue('eps');
  await expectMatrix(page, ['0 1', '1 0'], GENERATED);
});

test('the example of two agents shows the idea, with a coin', async ({ page }) => {
  await page.goto('./#two-agents&view=division');
  await expectMatrix(page, ['1/2', '1/2'], 'On average');
  await expectMatrix(page, ['1/2', '1/2'], GENERATED);
  await expect(footer(page)).toContainText('Strongly stable');

  await slider(page).press('ArrowRight');
  await expectMatrix(page, ['2/3', '1/3'], GENERATED);
  await expect(footer(page)).toContainText('2’s part 2 wants a, and ties with 1’s part 2');
  await expect(footer(page)).toContainText('Distance 1/6');
  await expectAccessible(page);
});

test('a link carries the mechanism and q, and the plot and the box change q', async ({ page }) => {
  await page.goto('./#example-1&view=division&mechanism=dc&q=7');
  await expectMatrix(page, ['0 4/7 3/7', '2/7 3/7 2/7', '5/7 0 2/7'], GENERATED);
  const cells = page.getByRole('region', { name: 'Parts', exact: true }).locator('g[role="img"]');
  await expect(cells).toHaveCount(21);
  await expect(plot(page)).toHaveAccessibleName(/It is 0 at q = 4, 8, 12, /);

  await plot(page).locator('g').nth(3).click();
  await expectMatrix(page, ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 1/4'], GENERATED);
  await box(page).fill('1001');
  await expect(footer(page)).toContainText('from 1 to 1000');
  await box(page).fill('999');
  await expect(footer(page)).toContainText('Distance 1/1998');
  await button(page, 'By object').click();
  await expectAccessible(page);
});

test('Present hides nothing of a named problem', async ({ page }) => {
  async function open(link) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(plot(page)).toBeVisible();
    await expect(footer(page)).toContainText('Distance');
    await expectLegible(page);
  }
  await open(linkTo(named, { view: 'division', present: '1', q: '5' }));
  await page.setViewportSize({ width: 1024, height: 768 });
  await expectLegible(page);
  await button(page, 'Matrices').click();
  await expect(page.getByRole('table', { name: GENERATED })).toBeVisible();
  await expectLegible(page);
  await open('./#odd-parts&view=division&q=7&present=1&show=object');
});

test('ties lead from Steps to EPS, which points out the tenant it ignores', async ({ page }) => {
  await page.goto(linkTo('1: a ~ b\n2: a\n3: a\nobjects\na: 2\nb:'));
  await button(page, 'Run Extended PS').click();
  await expectMatrix(page, ['0 1', '1/2 0', '1/2 0']);
  await button(page, 'Run Ex-ante stable PS').click();
  await expectMatrix(page, ['0 1', '1 0', '0 0']);
});

test('outside a domain it says why and offers an example, and Undo returns', async ({ page }) => {
  await page.goto('./#example-1&view=division');
  await chooser(page).selectOption('eta');
  await expect(page.getByText('because object a has more agents in its top')).toBeVisible();
  await button(page, 'Open an example that fits').click();
  await expectMatrix(page, ['2/3 0 1/3', '1/3 1/2 1/6', '0 1/2 1/2']);
  await page.keyboard.press('Control+z');
  await expect(problemText(page)).toHaveValue(/Example 1/);
});

test('on a phone the slider stays in reach and nothing spills sideways', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto(linkTo(named, dividing('dc', '4')));
  await expect(footer(page)).toContainText('Distance');
  await expect(
    page.getByRole('region', { name: 'Deferred consumption' }).getByRole('img'),
  ).toHaveCount(16);
  await expectLegible(page, { within: '.division', scrolls: true });
  await expect(slider(page)).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});

test('a large problem has a smaller largest q, or is solved undivided', async ({ page }) => {
  const crowd = (size, demand) =>
    Array.from({ length: size }, (_, agent) => `${agent} (${demand}): a > b`).join('\n');
  await page.goto(linkTo(crowd(10_000, 1), dividing('eps', '30')));
  await expect(footer(page)).toContainText('from 1 to 2');
  await expect(footer(page)).toContainText('Not strongly stable');
  await expect(box(page)).toHaveValue('2');

  await page.goto(linkTo(crowd(21, 1000), dividing('ps-heo')));
  await expect(page.getByText('too large to divide')).toBeVisible();
  await expectMatrix(page, Array(21).fill('1/21 1/21'));
});
