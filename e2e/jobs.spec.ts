// Three whole jobs, as a lecturer, a student and a researcher would do them.
import { readFileSync } from 'node:fs';
import { PHONE, button, expect, expectMatrix, linkTo, problemText, test } from './support.ts';
import { exampleNamed } from '../src/lessons/examples.ts';

const NOTE = 'Ask: will <b>this</b> ever stop?';
const LIMIT = ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0'];
const heading = (page, name) => page.getByRole('heading', { name });

test('a lecturer adds notes to Example 2, presents it and shares it', async ({ page, browser }) => {
  await page.goto('./');
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: /^Example 2/ }).click();
  await page.getByRole('textbox', { name: 'Step' }).fill('4');
  await button(page, 'Note').click();
  await page.keyboard.type(NOTE);
  await page.getByRole('slider').fill('0');

  await button(page, 'Present').click();
  await expect(problemText(page)).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  for (const key of [...Array(7).fill('PageDown'), 'PageUp', 'Space'])
    await page.keyboard.press(key);
  await expect(heading(page, 'Step 4 · objects choose')).toBeVisible();
  await expect(page.getByRole('note')).toHaveText(NOTE);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Page Down');
  await page.keyboard.press('Escape');
  await button(page, 'Stop presenting').click();

  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await button(page, 'QR code').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeInViewport({ ratio: 1 });

  const student = await (await browser.newContext()).newPage();
  await student.goto(link);
  await expect(student.getByRole('note')).toHaveText(NOTE);
  await student.context().close();
});

test.describe(() => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test('a student opens the link on a phone, takes a lesson and edits the problem', async ({
    page,
  }) => {
    await page.goto(linkTo(exampleNamed('example-2').text, { step: '4' }, { 4: NOTE }));
    await expect(page.getByRole('note')).toBeInViewport();
    await button(page, 'Go to outcome').tap();
    await expectMatrix(page, LIMIT);

    await page.getByRole('link', { name: 'Start the course' }).tap();
    await button(page, 'Course').tap();
    await page.getByRole('button', { name: /A run that never ends/ }).tap();
    for (let read = 1; read < 9; read++) await button(page, 'Continue').tap();
    await button(page, 'Leave the lesson').tap();

    const list = page.getByRole('group', { name: 'Preferences of 3' });
    await button(list, 'c, rank 3').tap();
    await button(list, 'Move up the list').tap();
    await expectMatrix(page, ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 1/4']);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });
});

test('a researcher imports a sheet, compares mechanisms, draws and exports LaTeX', async ({
  page,
}) => {
  const sheet = 'Name;1st;2nd;3rd;4th\nAna;a;b;c;d\nBen;a;b;c;d\nCy;b;a;d;c\nDee & Co;b;a;d;c\n';
  await page.goto('./');
  await button(page, 'Import').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'survey.csv', mimeType: 'text/csv', buffer: Buffer.from(sheet) });
  await button(page, 'Open the problem').click();

  await button(page, 'Fairness').click();
  await page.getByRole('combobox', { name: /against/ }).selectOption('rsd');
  const matrices = page.locator('.matrix');
  await expect(matrices.first().locator('tbody tr').first()).toHaveText('Ana1/201/201');
  await expect(matrices.last().locator('tbody tr').first()).toHaveText('Ana5/121/125/121/121');

  await button(page, 'Lottery').click();
  await button(page, 'Draw').click();
  await expect(page).toHaveURL(/seed=\d+/);

  await button(page, 'Export').click();
  await button(page, 'Matrix').click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  expect(readFileSync(await file.path(), 'utf8')).toMatch(/Dee \\& Co.*frac\{1\}\{2\}/);
});
