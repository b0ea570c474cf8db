import { caseText } from '../test/support/problems.ts';
import { PHONE, button, expect, expectAccessible, linkTo, problemText, test } from './support.ts';

const dialog = (page) => page.getByRole('dialog', { name: 'Find a problem' });
const tick = (page, name) => page.getByRole('checkbox', { name, exact: true });
const report = (page) => dialog(page).locator('.report');

async function openFinder(page, address = './#example-1') {
  if (address) await page.goto(address);
  await button(page, 'Find').click();
}

async function setSize(page, agents, objects) {
  await dialog(page).getByLabel('Agents', { exact: true }).fill(String(agents));
  await dialog(page).getByLabel('Objects', { exact: true }).fill(String(objects));
}

test('an acyclic endless run needs a short list, and opens at the reason', async ({ page }) => {
  await openFinder(page);
  await setSize(page, 3, 2);
  await tick(page, 'the priorities are acyclic').check();
  await tick(page, 'Lists may be short').uncheck();
  await expectAccessible(page);
  await button(page, 'Find one').click();
  await expect(report(page)).toContainText('None exists at this size.Tried all 338 problems');

  await page.keyboard.press('Enter');
  await tick(page, 'Lists may be short').check();
  await tick(page, 'Real names').check();
  await button(page, 'Find one').click();
  await expect(report(page)).toContainText('In 1 of those, the priorities are acyclic.');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(problemText(page)).toHaveValue(/^Ana: Oak$/m);
  await expect(page.getByRole('group', { name: 'Why', exact: true })).toContainText(/acyclic/i);
});

test('on a phone, a failed axiom opens in Check, at the size asked for', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openFinder(page);
  await tick(page, 'the run never ends').uncheck();
  await page.getByLabel('Axiom').selectOption('Ex-ante stable');
  await expect(tick(page, 'DA with single tie-breaking fails “Ex-ante stable”')).toBeChecked();
  const overflow = (x) => x.scrollWidth - x.clientWidth;
  expect(await dialog(page).locator('.dialog-body').evaluate(overflow)).toBe(0);
  await button(page, 'Find one').click();
  await button(page, 'Find another').click();
  await expect(dialog(page)).toContainText('From seed 2');
  await button(page, 'Open it unshrunk').click();
  await expect(page).toHaveURL(/axiom=ex-ante-stable/);
  await expect(page).toHaveURL(/mechanism=da-stb/);
  await expect(problemText(page)).toHaveValue(/^4: .*^d:/ms);
});

test('a long search shows its progress, and can be cancelled', async ({ page }) => {
  await openFinder(page);
  await page.getByRole('combobox', { name: 'Length' }).selectOption('the run takes fewer than');
  await button(page, 'Find one').click();
  await expect(dialog(page)).toContainText(/\d problems tried so far/);
  await button(page, 'Cancel').click();
  await expect(dialog(page)).toContainText('Searching was cancelled.');
  await button(page, 'Back').click();
  await tick(page, 'the run takes fewer than 8 steps').uncheck();
  await button(page, 'Find one').click();
  await expect(report(page)).toContainText('Found one.');
});

test('the open problem is shrunk under its own names, and Undo brings it back', async ({
  page,
}) => {
  const text = caseText('thirty');
  await openFinder(page, linkTo(text));
  await page.getByRole('combobox', { name: 'Ending' }).selectOption('the run ends');
  await button(page, 'Shrink my problem').click();
  await expect(report(page)).toHaveText(/does not meet the conditions: the run never ends/);
  await button(page, 'Back').click();
  await page.getByRole('combobox', { name: 'Ending' }).selectOption('the run never ends');
  await button(page, 'Shrink my problem').click();
  await expect(report(page)).toHaveText(/^Shrunk from 30 agents and 30 objects to \d agents/);
  await button(page, 'Open it').click();
  await expect(problemText(page)).toHaveValue(/^title: The run never ends\n\nagents\ns\d+: o\d/);
  await button(page, 'Undo').click();
  await expect(problemText(page)).toHaveValue(text);
});

test('a bad size is refused, and a plain random problem is one press', async ({ page }) => {
  await openFinder(page);
  await setSize(page, 501, 2);
  await button(page, 'Find one').click();
  await expect(dialog(page).getByLabel('Agents', { exact: true })).toBeFocused();
  await setSize(page, 8, 8);
  await dialog(page).getByLabel('Seed').fill('2');
  await button(page, 'Make the problem').click();
  // The same numbers have always given test/classroom/overlapping-cycles.txt.
  await expect(problemText(page)).toHaveValue(/^8: h > d > f > g > e > b > a > c$/m);
});

test('an estimate is no finding, and a smaller size is offered', async ({ page }) => {
  await openFinder(page);
  await setSize(page, 9, 2);
  await tick(page, 'the run never ends').uncheck();
  await page.getByRole('group', { name: 'Comparison' }).getByLabel('Mechanism').selectOption('rsd');
  await button(page, 'Find one').click();
  await expect(report(page)).toHaveText(
    /^None found.*only be estimated.*There is one with 2 agents/,
  );
  await button(page, 'Find that one').click();
  await button(page, 'Open it').click();
  await expect(page).toHaveURL(/rival=rsd/);
});
