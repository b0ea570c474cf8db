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

const GENERATED = 'Generated matrix';
const dividing = (mechanism, q = '2') => ({ view: 'division', mechanism, q });
const slider = (page) => page.getByRole('slider', { name: 'Parts per agent and object' });
const box = (page) => page.getByRole('spinbutton', { name: 'q', exact: true });
const chooser = (page) => page.getByRole('combobox', { name: 'Mechanism' });
const footer = (page) => page.getByRole('region', { name: 'Number of parts' });
const plot = (page) => page.getByRole('img', { name: /^Distance from/ });

test('it opens on two agents and a coin, and leaves the problem alone', async ({ page }) => {
  await page.goto('./#example-2');
  await button(page, 'Division').click();
  await expectMatrix(page, ['1/2', '1/2'], 'On average');
  await expectMatrix(page, ['1/2', '1/2'], GENERATED);
  await expect(footer(page)).toContainText('Strongly stable');

  await slider(page).press('ArrowRight');
  await expectMatrix(page, ['2/3', '1/3'], GENERATED);
  await expect(footer(page)).toContainText('Part 2 of 2 wants a, and ties with part 2 of 1');
  await expect(footer(page)).toContainText('Distance 1/6');
  await expectAccessible(page);

  await button(page, 'Divide your problem').click();
  await expect(problemText(page)).toHaveValue(/Example 2/);
  await expectMatrix(page, ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0'], GENERATED);
  await expect(page).toHaveURL(/#example-2&view=division&q=3&mechanism=dc$/);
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

test('a link with nonsense for q or the mechanism still opens', async ({ page }) => {
  await page.goto('./#example-1&view=division&mechanism=__proto__&q=-1e999');
  await expect(chooser(page)).toHaveValue('');
  await expectMatrix(page, ['1', '0'], GENERATED);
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
  await page.goto('./#demands&view=division&mechanism=ps-kojima&q=4');
  await expectMatrix(page, ['1/2 1 1/2', '1/2 0 1/2'], GENERATED);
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
