import { readFileSync } from 'node:fs';
import {
  PHONE,
  button,
  expect,
  expectAccessible,
  expectMatrix,
  problemText,
  test,
} from './support.ts';

const fixture = (name) => `test/fixtures/import/${name}`;
const file = (name, text) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(text, 'latin1'),
});
const dialog = (page) => page.getByRole('dialog', { name: 'Import a problem' });
const menu = (page, name) => dialog(page).getByRole('combobox', { name, exact: true });
const asRead = (page) => page.getByRole('region', { name: 'As read' });
const accept = (page) => button(page, 'Open the problem');

async function choose(page, files, name = 'Choose files') {
  if (name === 'Choose files') await button(page, 'Import').click();
  const chooser = page.waitForEvent('filechooser');
  await button(page, name).press('Enter');
  await (await chooser).setFiles(files);
}

const send = (page, type, text, name) =>
  page.evaluate(
    ([type, text, name]) => {
      const transfer = new DataTransfer();
      if (name) transfer.items.add(new File([text], name));
      else transfer.setData('text/plain', text);
      const init = {
        bubbles: true,
        cancelable: true,
        dataTransfer: transfer,
        clipboardData: transfer,
      };
      const event = type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init);
      document.activeElement.dispatchEvent(event);
    },
    [type, text, name],
  );

test.beforeEach(async ({ page }) => {
  await page.goto('./');
  await expect(problemText(page)).toHaveValue(/agents/);
});

test('a workbook is previewed, opened and solved', async ({ page }) => {
  await choose(page, fixture('workbook.xlsx'));
  await expect(asRead(page)).toContainText('3 objects, 3 seats');
  await expect(menu(page, 'Column A')).toHaveValue('out');
  await expect(dialog(page).getByRole('cell', { name: '2025-03-04 09:15:00' })).toHaveCount(3);
  await expectAccessible(page);
  await button(page, 'Priorities').click();
  await menu(page, 'Holds').selectOption('ignore');
  await expect(asRead(page)).not.toContainText('North: Zoë');
  await menu(page, 'Holds').selectOption('objects');
  await expect(asRead(page)).toContainText('North: Zoë');
  await accept(page).click();
  await expect(problemText(page)).toHaveValue(readFileSync(fixture('problem.txt'), 'utf8'));
  await button(page, 'Go to outcome').click();
  await expectMatrix(page, ['0 1 0', '0 1 0', '1 0 0']);
});

test('pasted cells are corrected, and given capacities by a drop', async ({ page }) => {
  await send(page, 'paste', 'Name\t1st\t2nd\n<b>\tx\ty\nBen\ty\tx\n');
  await expect(asRead(page)).toContainText('"<b>": x > y');
  await menu(page, 'Column C').selectOption('Choice 1');
  await expect(asRead(page)).toContainText('"<b>": y > x');
  await menu(page, 'Shape').selectOption('columns');
  await expect(asRead(page)).toContainText('1st: x > y');
  await menu(page, 'Shape').selectOption('rows');
  await send(page, 'drop', 'room,seats\nx,2\ny,3', 'rooms.csv');
  await expect(asRead(page)).toContainText('2 objects, 5 seats');
  await button(page, 'Remove rooms.csv').click();
  await expect(asRead(page)).toContainText('2 objects, 2 seats');
});

test('on a phone, numbers wait to be called ranks or scores', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await choose(page, file('ratings.csv', 'name,North,South\nAna,3,8'));
  await expect(dialog(page).getByRole('alert')).toContainText('could be ranks');
  await expect(accept(page)).toBeDisabled();
  await expectAccessible(page);
  await button(page, 'Scores: the highest is best').click();
  await expect(menu(page, 'Numbers')).toHaveValue('scores');
  await expect(asRead(page)).toContainText('Ana: South > North');
});

test('a dropped PrefLib file takes one capacity and loses its last ties', async ({ page }) => {
  await send(page, 'drop', readFileSync(fixture('current.toc'), 'utf8'), 'current.toc');
  await page.getByLabel('One capacity for all').fill('2');
  await expect(asRead(page)).toContainText('6 seats');
  await button(page, 'Drop the objects tied last').click();
  await accept(page).click();
  await expect(problemText(page)).toHaveValue(/3: "Art, modern"\n.*Logic \(2\):/s);
});

test('an error has its place, and closing keeps the problem', async ({ page }) => {
  const before = await problemText(page).inputValue();
  await choose(page, fixture('form.csv'));
  await choose(
    page,
    file('seats.csv', 'school,capacity\nNorth,-1\nSouth,1\nC\xf4te Est,1'),
    'Add capacities or priorities',
  );
  await expect(dialog(page).getByRole('alert')).toContainText('seats.csv, cell B2: a capacity');
  await expect(button(page, 'seats.csv')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('Escape');
  await expect(problemText(page)).toHaveValue(before);
});

test('problem text in a code page keeps its comments', async ({ page }) => {
  await choose(page, file('class.txt', '# Monday\n\xa3ukasz: a'));
  await expect(page.getByRole('region', { name: 'Warnings' })).toContainText('Windows-1252');
  await menu(page, 'Encoding').selectOption('Central European');
  await accept(page).click();
  await expect(problemText(page)).toHaveValue('# Monday\nŁukasz: a');
});

test('10,000 rows are read in a worker, and only a corner is drawn', async ({ page }) => {
  const rows = Array.from({ length: 10_000 }, (_, i) => `s${i},p${i % 50},p${(i + 7) % 50}`);
  const started = page.waitForEvent('worker', (worker) => worker.url().includes('import.worker'));
  await choose(page, file('all.csv', `name,1st,2nd\n${rows.join('\n')}`));
  await started;
  await expect(asRead(page)).toContainText('10,000 agents');
  await expect(dialog(page).getByRole('row')).toHaveCount(6);
});

test('a form’s export becomes a problem, with each question answered in place', async ({
  page,
}) => {
  const question = page.getByRole('region', { name: 'Question' });
  await choose(
    page,
    ['answers', 'topics', 'grades'].map((name) => fixture(`class/${name}.csv`)),
  );
  await expect(question).toContainText('"Ada Voss" is the name in row 2 and row 7');
  await expect(menu(page, 'Column D')).toHaveValue('0');
  await expectAccessible(page);
  await button(question, 'They are different people').click();
  await expect(question).toContainText('Which are the capacities?');
  await button(dialog(page), 'Undo').click();
  await button(question, 'The last answer counts').click();
  await button(question, 'Column C ("Plätze")').click();
  await expect(question).toContainText('this is about agents');
  await button(question, 'Note: lowest first').click();
  await expect(asRead(page)).toContainText('3 objects, 5 seats');
  await button(page, 'grades.csv').click();
  await expect(menu(page, 'Column B')).toHaveValue('lowest');
  await expect(dialog(page)).toContainText(
    'Left out: answers.csv, column A ("Zeitstempel"), column G',
  );
  await accept(page).click();
  await expect(problemText(page)).toHaveValue(readFileSync(fixture('class/problem.txt'), 'utf8'));
});

test('ratings are put in order, and their ties broken in one press', async ({ page }) => {
  await choose(page, fixture('cases/grid-of-words.csv'));
  for (const name of ['Ideal', 'Possible', 'Use this order'])
    await button(dialog(page), name).click();
  const tie = 'Bo likes Mon pm and Tue am equally, and one more agent has a tie.';
  await expect(page.getByRole('region', { name: 'Ties' })).toContainText(tie);
  await accept(page).click();
  await expect(page.getByText(tie)).toBeVisible();
  await button(page, 'Break them in listed order').click();
  await expect(problemText(page)).toHaveValue(/Bo: Mon pm > Tue am > Tue pm/);
  await expect(button(page, 'Go to outcome')).toBeVisible();
});

test('ticked boxes are noticed, and become ties in one press', async ({ page }) => {
  const rows = ['Ana,Vote;Bid;Swap', 'Ben,Vote;Swap', 'Cy,Bid;Swap', 'Di,Vote;Bid'];
  await choose(page, file('form.csv', ['Name,Preferences', ...rows].join('\n')));
  await expect(asRead(page)).toContainText('Ben: Vote > Swap');
  await button(page, 'They were ticked, so all in a list tie').click();
  await expect(asRead(page)).toContainText('Ben: Vote ~ Swap');
  await expect(menu(page, 'Shape').locator('option:checked')).toHaveText(/all tied/);
  await expect(page.getByRole('region', { name: 'Ties' })).toBeVisible();
});
