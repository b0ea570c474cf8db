import { readFileSync } from 'node:fs';
import { expectLegible } from './legible.ts';
import { PHONE, button, expect, expectAccessible, expectMatrix, linkTo, test } from './support.ts';

const LATTICE = 'view=fairness&tool=lattice';
const said = (page) => page.locator('.lattice-said');
const slider = (page, name) => page.getByRole('slider', { name, exact: true });
const statement = (page) => page.getByRole('combobox', { name: 'Theorem 3' });
const named = (file, settings = {}) =>
  linkTo(readFileSync(`e2e/fixtures/${file}.txt`, 'utf8'), {
    view: 'fairness',
    tool: 'lattice',
    position: '1/2',
    ...settings,
  });
const point = (page) => slider(page, 'The fair allocation on view');

const expectShares = (page, name, rows) =>
  expect(page.getByRole('table', { name: `Shares of ${name}` }).getByRole('cell')).toHaveText(
    rows.flatMap((row) => row.split(' ')),
  );

/** The middle of a handle, and where it would be after crossing these parts of the square. */
async function pathOf(page, handle, right, down) {
  const { x, y, width, height } = await handle.boundingBox();
  const side = (await page.getByRole('img', { name: 'The set of fair' }).boundingBox()).width;
  const from = { x: x + width / 2, y: y + height / 2 };
  return [from, { x: from.x + right * side, y: from.y + down * side }];
}

async function drag(page, handle, right, down) {
  const [from, to] = await pathOf(page, handle, right, down);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

test('a slider goes from the best to the worst, and two of them carry Theorem 3', async ({
  page,
}) => {
  await page.goto(`./#example-1&${LATTICE}`);
  await expectMatrix(page, ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 1/4']);
  await page.getByRole('slider').fill('6');
  await expectMatrix(page, ['0 5/12 7/12', '7/24 5/12 7/24', '17/24 1/6 1/8']);

  await button(page, 'Compare two: Theorem 3').click();
  await slider(page, 'A').press('Home');
  await slider(page, 'B').press('End');
  await expect(page).toHaveURL(/pins=0-1(&|$)/);
  await page.reload();
  await expectShares(page, '1', ['1/2 1/3 1/2 1/3', '1/2 2/3 1/2 2/3']);
  await expect(said(page)).toContainText('the join is A and the meet is B');
  await statement(page).selectOption('conflict');
  await expect(said(page)).toContainText('b and c prefer B');
  await expectShares(page, 'b', ['0 1/3', '1/2 1/3', '1/2 1/3']);
  await expectAccessible(page);

  await page.goto(`./#example-2&${LATTICE}`);
  await expect(said(page)).toContainText('The fair allocation is unique');
});

test('in two directions a point is dragged or stepped, and stays in the set', async ({ page }) => {
  await page.goto('./#two-directions');
  await drag(page, point(page), 0, 1);
  await expect(point(page)).toHaveAttribute('aria-valuetext', /^Ana 1\/4 of.*Cy 1 of/);
  await expectMatrix(page, [
    '0 1/2 1/2 0 0',
    '0 1/2 0 1/2 0',
    '0 0 0 0 1',
    '1 0 0 0 0',
    '0 0 1/2 1/2 0',
  ]);
  await point(page).press('ArrowUp');
  await point(page).press('ArrowUp');
  await expect(page).toHaveURL(/position=1%2f4x11%2f12&route=1x3/);
  await page.getByRole('combobox', { name: 'Agent upward' }).selectOption({ label: 'Dee' });
  await expect(point(page)).toHaveAttribute('aria-valuetext', /Dee 11\/12/);
});

test('pins on two routes open in the plane, where their join can be dragged', async ({ page }) => {
  await page.goto(`./#two-swaps&${LATTICE}&pins=1/2r1&position=1/2&route=3`);
  await expect(said(page)).toContainText('1 and 2 prefer A; 3 and 4 prefer B.');
  await expectShares(page, '1', ['1 0 1 0', '0 1 0 1']);
  await drag(page, slider(page, 'Join'), -1 / 2, 1 / 4);
  await expectShares(page, '1', ['1/2 0 1/2 0', '1/2 1 1/2 1']);
  await expectShares(page, '3', ['0 3/4 3/4 0', '1 1/4 1/4 1']);
  await slider(page, 'Meet').press('ArrowRight');
  await expectShares(page, '1', ['1/2 1/24 1/2 1/24', '1/2 23/24 1/2 23/24']);
  await expectAccessible(page);

  // A position that is neither pin is shown beside them.
  await page.goto(`./#two-swaps&${LATTICE}&pins=0-1&position=1/4`);
  await expectShares(page, '1', ['1 0 3/4 1 0', '0 1 1/4 0 1']);
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('a finger drags a pin', async ({ page }) => {
    await page.goto('./#two-swaps');
    const [from, to] = await pathOf(page, slider(page, 'B'), 1 / 2, 0);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', from);
    await touch('touchMove', to);
    await touch('touchEnd');
    await expectShares(page, '1', ['1 1/2 1 1/2', '0 1/2 0 1/2']);
    await expectLegible(page, { within: '.lattice', scrolls: true });
  });

  test('nothing of a named problem is cut off', async ({ page }) => {
    await page.goto(named('eight-on-a-line'));
    await expect(said(page)).toContainText('Objects:');
    await expectLegible(page, { within: '.lattice', scrolls: true });
  });
});

for (const [file, viewport] of [
  ['eight-on-a-line', { width: 1280, height: 720 }],
  ['eight-in-a-plane', { width: 1024, height: 768 }],
]) {
  test(`Present hides nothing of ${file}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await page.goto(named(file, { present: '1' }));
    await expect(said(page)).toContainText('Objects:');
    await expectLegible(page);
    await button(page, 'Compare two: Theorem 3').click();
    for (const [name, words] of Object.entries({
      lattice: 'Both are ex-ante fair',
      distributive: 'agree in every share',
      rural: 'rural hospital theorem',
      efficient: 'any change to A',
      conflict: 'Objects:',
    })) {
      await statement(page).selectOption(name);
      await expect(said(page)).toContainText(words);
      await expectLegible(page);
    }
  });
}
