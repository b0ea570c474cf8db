import { readFileSync } from 'node:fs';
import {
  PHONE,
  button,
  expect,
  expectAccessible,
  expectMatrix,
  linkTo,
  problemText,
  test,
  typeProblem,
} from './support.ts';

const list = (page, name) => page.getByRole('group', { name, exact: true });
const chip = (page, row, name) => list(page, row).getByRole('button', { name: `${name}, ` });
const tab = (page, name) => page.getByRole('tab', { name, exact: true });
const EXAMPLE_1 = ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 1/4'];
const EXAMPLE_2 = ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0'];

async function centre(locator, across = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + across * width, y: y + height / 2 };
}

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

test.beforeEach(async ({ page }) => {
  await page.goto('./#example-1&beat=outcome');
  await expectMatrix(page, EXAMPLE_1);
});

test('dragging one chip turns Example 1 into Example 2, and Undo turns it back', async ({
  page,
}) => {
  const row = 'Preferences of 3';
  await drag(page, await centre(chip(page, row, 'b')), await centre(chip(page, row, 'c'), -0.2));
  await expectMatrix(page, EXAMPLE_2);
  await expect(problemText(page)).toHaveValue(/3: a > b > c/);
  await button(page, 'Undo').click();
  await expectMatrix(page, EXAMPLE_1);
  await button(page, 'Redo').click();
  await expectMatrix(page, EXAMPLE_2);
  await page.keyboard.press('Control+z');
  await expectMatrix(page, EXAMPLE_1);
  // With Caps Lock the key is a capital, and Shift is up.
  await page.locator('body').dispatchEvent('keydown', { key: 'Y', ctrlKey: true });
  await expectMatrix(page, EXAMPLE_2);
});

test('dropping a chip on another ties them', async ({ page }) => {
  const row = 'Priorities of b';
  await drag(page, await centre(chip(page, row, '1')), await centre(chip(page, row, '3')));
  await expect(problemText(page)).toHaveValue(/b: 1 ~ 3 > 2/);
});

test('a finger drags a chip', async ({ page, context }) => {
  await page.setViewportSize(PHONE);
  const row = 'Preferences of 3';
  await list(page, row).evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const [from, to] = [await centre(chip(page, row, 'b')), await centre(chip(page, row, 'c'), -0.2)];
  const device = await context.newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    device.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  await touch('touchMove', { x: (from.x + to.x) / 2, y: from.y });
  await touch('touchMove', to);
  await touch('touchEnd');
  await expectMatrix(page, EXAMPLE_2);
});

test('the keyboard moves, unties and refuses a chip', async ({ page }) => {
  await chip(page, 'Preferences of 3', 'a').focus();
  for (const key of ['ArrowRight', 'Enter', 'ArrowRight']) await page.keyboard.press(key);
  await expectMatrix(page, EXAMPLE_2);
  await page.keyboard.press('ArrowRight');
  await expect(chip(page, 'Preferences of 3', 'c')).toHaveAccessibleName('c, unacceptable');
  await expect(chip(page, 'Preferences of 3', 'c')).toBeFocused();
  await chip(page, 'Priorities of a', '2').press('Enter');
  await button(page, 'Untie').press('Enter');
  await button(page, 'Refuse').press('Enter');
  await expect(problemText(page)).toHaveValue(/3: a > b\n[^]*a: 3 > 1 > none/);
});

test('typed text reaches the chips; an error has its place and keeps the last problem', async ({
  page,
}) => {
  const text = 'agents\nAna: North > South\nBen: North\nobjects\nNorth:\nSouth:';
  await typeProblem(page, text);
  await expectMatrix(page, ['1/2 1/2', '1/2 0']);
  await tab(page, 'Lists').click();
  await button(page, 'Show the unacceptable').click();
  await expect(chip(page, 'Preferences of Ben', 'South')).toHaveAccessibleName(
    'South, unacceptable',
  );

  await typeProblem(page, text.replace('Ben: North', 'Ben: Nroth'));
  await expect(page.getByRole('alert')).toContainText(
    /Line 3, column 6: .*"Nroth".*Did you mean "North"/,
  );
  await expect(page.getByText('this is the last good problem')).toBeVisible();
  await expectMatrix(page, ['1/2 1/2', '1/2 0']);
  await tab(page, 'Lists').click();
  await button(page, 'Show me').click();
  await page.keyboard.type('South');
  await expectMatrix(page, ['1 0', '0 1']);
});

test('agents and objects are added, renamed, given capacity and removed', async ({ page }) => {
  await button(page, 'Add an agent').click();
  await button(page, 'Add an object').click();
  await button(page, 'Edit object a').click();
  await page.getByLabel('Name').fill('b');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('already named b');
  await page.getByLabel('Name').fill('<b>Hall</b>');
  await page.getByRole('spinbutton', { name: 'Capacity' }).fill('3');
  await button(page, 'Save').click();
  await expect(page.getByRole('columnheader', { name: '<b>Hall</b>' })).toBeVisible();
  await button(page, 'Edit agent 2').click();
  await button(page, 'Remove this agent').click();
  await expectMatrix(page, ['1 0 0 0', '1 0 0 0', '1 0 0 0']);
  await expect(problemText(page)).toHaveValue(/"<b>Hall<\/b>" \(3\): 3 > 1\n/);
});

test('tenants, demands and tied preferences are set, and lead to a mechanism for them', async ({
  page,
}) => {
  await button(page, 'Edit object c').click();
  await page.getByRole('combobox', { name: 'Tenant' }).selectOption({ label: '2' });
  await button(page, 'Save').click();
  await expect(problemText(page)).toHaveValue(/c: 2\n/);
  await typeProblem(page, '1: a > b\n2: a > b');
  await tab(page, 'Lists').click();
  await button(page, 'Edit agent 1').click();
  await page.getByRole('spinbutton', { name: 'Demand' }).fill('2');
  await button(page, 'Save').click();
  await expect(page.getByText(/agent 1 demands 2 objects.*Heo/)).toBeVisible();
  await button(page, 'Undo the last change').click();
  await chip(page, 'Preferences of 1', 'b').click();
  await button(page, 'Tie').click();
  await page.getByRole('button', { name: /^Run / }).click();
  await expect(page).toHaveURL(/view=division&mechanism=eps/);
});

test('a seed makes the same random problem again', async ({ page }) => {
  const texts = [];
  for (const seed of ['7', '8', '7']) {
    await button(page, 'Find').click();
    await page.getByLabel('Seed', { exact: true }).fill(seed);
    await button(page, 'Make the problem').click();
    await expect(problemText(page)).toHaveValue(new RegExp(`seed ${seed}`));
    texts.push((await problemText(page).inputValue()).split('agents')[1]);
  }
  expect([texts[0] === texts[1], texts[0] === texts[2]]).toEqual([false, true]);
});

test('six pupils and four schools are in sight, as lists or as text, or folded away', async ({
  page,
}) => {
  await page.goto(linkTo(readFileSync('test/classroom/six-pupils.txt', 'utf8')));
  const last = chip(page, "Priorities of St Mary's", 'Farid');
  await expect(last).toBeInViewport({ ratio: 1 });
  await expect(problemText(page)).toBeHidden();
  await tab(page, 'Lists').press('ArrowRight');
  await expect(problemText(page)).toBeInViewport({ ratio: 1 });
  await expect(last).toHaveCount(0);

  await button(page, 'Fold the editor away').press('Enter');
  await expect(page).toHaveURL(/editor=off/);
  await expect(problemText(page)).toHaveCount(0);
  await expect(button(page, 'Edit the problem')).toBeFocused();
  await page.keyboard.press('Enter');
  await tab(page, 'Lists').click();
  await expectAccessible(page);
});
