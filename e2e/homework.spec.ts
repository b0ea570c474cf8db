import { readFileSync } from 'node:fs';
import { range } from '../src/core/lists.ts';
import { printAssignment, printHandIn } from '../src/formats/homework/codes.ts';
import { paperFor } from '../src/formats/homework/paper.ts';
import { rightWork, wrongAnswers } from '../test/support/exercise.ts';
import { caseText } from '../test/support/problems.ts';
import { answerAll, check, expectAsked, put, reply } from './answering.ts';
import {
  PHONE,
  button,
  expect,
  expectAccessible,
  linkTo,
  problemText,
  test,
  typeProblem,
} from './support.ts';

const textbox = (page, name) => page.getByRole('textbox', { name, exact: true });
const marksTable = (page) => page.getByRole('table', { name: 'Marks by student and question' });

async function startAs(page, name) {
  await textbox(page, 'Your name').fill(name);
  await button(page, 'Start').click();
}

async function saved(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true, contextOptions: { reducedMotion: 'reduce' } });

  test('homework is set, done right over a reload, handed in and marked', async ({ page }) => {
    await page.goto('./#example-1');
    await button(page, 'Share').tap();
    await button(page, 'Homework').tap();
    await textbox(page, 'Title').fill('Week 3');
    await page.getByRole('radio', { name: /^Has a capacity/ }).tap();
    await expectAccessible(page);
    await page.goto(await textbox(page, 'Assignment link').inputValue());
    await expect(page.getByText('not a secure exam')).toBeVisible();
    await startAs(page, 'José Núñez');

    const { problem, questions } = paperFor({ title: 'Week 3', kind: 'capacity' }, 'José Núñez');
    await answerAll(page, problem, questions.slice(0, 3), 'tap');
    await expect(page.getByRole('heading', { name: 'Week 3' })).toBeInViewport();
    await expect(button(page, 'Check')).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
    await put(page, problem, questions[3], questions[3].answer, 'tap');
    await page.reload();
    await button(page, 'Check').tap();
    await button(page, 'Next question').tap();
    await answerAll(page, problem, questions.slice(4), 'tap');
    await button(page, 'Finish').tap();
    await expect(page.getByText('You have 14 of 14 marks')).toBeFocused();

    const link = await textbox(page, 'Hand-in link').inputValue();
    const file = await saved(page, 'Save as a file');
    expect(file.text).toBe(`Week 3, handed in by José Núñez\n${link}\n`);
    await page.goto(link);
    await expect(marksTable(page).getByRole('row', { name: /José/ })).toContainText('14 of 14');
  });
});

test('a try is spent for good, under that name only, and no draft is touched', async ({ page }) => {
  const draft = 'Ana: North\nBen: North';
  await page.goto('./#example-1');
  await typeProblem(page, draft);
  await expect(page.getByRole('img', { name: /^Ben at North/ })).toBeVisible();

  const assignment = { title: '<b>Week 1</b>', text: caseText('example-1') };
  const { problem, questions } = paperFor(assignment, '');
  await page.goto(`./#homework=${printAssignment(assignment)}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Week 1</b>');
  await startAs(page, 'Ana Silva');
  await check(page, problem, questions[0], ['0', '1']);
  await page.reload();
  await expect(reply(page)).toContainText('Not yet.');

  await page.getByRole('button', { name: /Not you/ }).click();
  await startAs(page, 'Ben');
  await expectAsked(page, problem, questions[0]);
  await expect(reply(page)).not.toContainText('Not yet.');
  await page.getByRole('button', { name: /Not you/ }).click();
  await startAs(page, ' ana  SILVA');
  await answerAll(page, problem, questions.slice(0, 1));
  await button(page, 'Hand in').click();
  await expect(page.getByRole('region', { name: 'Hand in' })).toContainText(
    /0\.5 of 12 marks.*11 questions are still to do/,
  );

  await page.goto('./');
  await expect(problemText(page)).toHaveValue(draft);
});

test('a student is told when her work is not saved, or her link is damaged', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  const link = `./#homework=${printAssignment({ title: '', text: caseText('example-1') })}`;
  await page.goto(link);
  await startAs(page, 'Ana');
  await page.getByRole('checkbox').first().check();
  await expect(page.getByRole('alert')).toContainText('not saving your work');
  await page.goto(link.slice(0, -3));
  await expect(page.getByRole('alert')).toContainText('damaged or cut off');
});

test('thirty hand-ins are marked, and the damaged and the repeated one are named', async ({
  page,
  baseURL,
}) => {
  const assignment = { title: 'Week 4', kind: 'capacity' };
  // Every third student first sends a piece back to the object that rejected it.
  const students = range(30).map((k) => {
    const name = `Student ${k + 1}`;
    const { questions } = paperFor(assignment, name);
    const work = rightWork(questions);
    const send = questions.findIndex(({ kind }) => kind === 'send');
    if (k % 3 === 0) work[send].unshift([String(questions[send].piece.object)]);
    if (k === 1) work[work.length - 1] = wrongAnswers(questions.at(-1)).slice(0, 2);
    const marks = questions.length - (k === 1 ? 1 : k % 3 === 0 ? 0.5 : 0);
    const link = `${baseURL}#homework=${printHandIn({ assignment, name, work })}`;
    return { link, row: [name, marks, questions.length] };
  });
  const links = students.map(({ link }) => link);

  await page.goto('./#homework=mark');
  await textbox(page, 'Hand-ins').fill([...links.slice(0, 20), links[25].slice(0, -5)].join('\n'));
  await page.evaluate((texts) => {
    const dataTransfer = new DataTransfer();
    texts.forEach((text, k) => dataTransfer.items.add(new File([text], `${k}.txt`)));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, links.slice(20));
  await expect(page.getByText('10 files')).toBeVisible();
  const again = { name: 'again.txt', mimeType: 'text/plain', buffer: Buffer.from(links[3]) };
  await page.getByLabel('Choose files').setInputFiles(again);
  await expect(page.getByRole('list', { name: 'Hand-ins to look at' }).locator('li')).toHaveText([
    /^Pasted text, line 21: it is damaged/,
    /^again\.txt, line 1: "Student 4" has also handed in/,
  ]);
  await page.reload();
  await expect(marksTable(page).locator('tbody td:nth-child(2)')).toHaveText(
    students.map(({ row }) => `${row[1]} of ${row[2]}`),
  );
  const mistakes = page.getByRole('table', { name: /^Commonest mistakes/ });
  await expect(mistakes.getByRole('row').first()).toHaveText('Not moved down the list10 of 30');
  const csv = await saved(page, 'Download CSV');
  expect(
    csv.text
      .trim()
      .split('\r\n')
      .slice(1)
      .map((line) => line.split(',', 3).join()),
  ).toEqual(students.map(({ row }) => row.join()));
  await expectAccessible(page);
  await button(page, 'Student 4').click();
  await expect(page.getByRole('dialog')).toContainText('Not moved down the list:');
});

test('a worksheet holds no answer and no note, and its key holds both', async ({ page }) => {
  await page.goto(linkTo(`title: Example 2\n${caseText('example-2')}`, {}, { outcome: 'Thirds!' }));
  for (const name of ['Export', 'Handout', 'Worksheet']) await button(page, name).click();
  const sheet = page.frameLocator('iframe[title="Preview"]');
  await expect(sheet.locator('h1')).toHaveText('Example 2: worksheet');
  await expect(sheet.locator('h2')).toHaveCount(7);
  const worksheet = await saved(page, 'Download');
  expect(worksheet.name).toBe('example-2-worksheet.html');
  expect(await sheet.locator('body').textContent()).not.toMatch(/Thirds|never|[12]\/3/);
  await button(page, 'Key').click();
  await expect(sheet.locator('section').last()).toContainText(
    /never ends[^]*t\(a\) = 2\/3, t\(b\) = 1\/3[^]*Thirds!/,
  );
});
