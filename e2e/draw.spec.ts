import { readFileSync } from 'node:fs';
import { parseProblem } from '../src/formats/text/parse.ts';
import { drawByName } from '../src/library/lottery.ts';
import { expectLegible } from './legible.ts';
import { PHONE, button, expect, expectAccessible, linkTo, test } from './support.ts';

const CLASS = readFileSync('test/classroom/thirty-students.txt', 'utf8');
const { problem } = parseProblem(CLASS);
const roster = (page) => page.getByRole('region', { name: 'Roster' });

const FORM = [
  'Timestamp,Your name,First choice,Second choice,Third choice,Fourth choice,Fifth choice,Sixth choice',
  ...problem.agents.map(({ name, preferences }, k) =>
    [
      `2025/03/04 9:${10 + k}:00`,
      name,
      ...preferences.map(([a]) => problem.objects[a].name),
    ].join(),
  ),
].join('\r\n');
const SEATS = ['Topic,Seats', ...problem.objects.map(({ name }) => `${name},5`)].join('\n');
const csv = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

test('a form’s export becomes a roster, and a student finds her result on her phone', async ({
  page,
  browser,
}) => {
  await page.goto('./');
  await button(page, 'Import').click();
  await page
    .locator('input[type=file]')
    .setInputFiles([csv('form.csv', FORM), csv('topics.csv', SEATS)]);
  await button(page, 'Open the problem').click();
  await button(page, 'Fairness').click();
  await button(page, 'Lottery').click();
  await page.getByLabel('Seed').fill('2025');
  await expect(roster(page)).toContainText('Deferred consumption, drawn with seed 2025');
  await expect(roster(page)).toContainText('nobody is left out');
  await expect(roster(page).getByRole('listitem')).toHaveCount(30);
  await expectAccessible(page);

  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save the draw').click(),
  ]);
  const lines = readFileSync(await saved.path(), 'utf8')
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  const [name, topic, choice] = lines.find((line) => Number(line[2]) > 1);
  await expect(page.getByRole('list', { name: topic })).toContainText(`${name} ${choice}`);

  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText(/ranking/);
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const phone = await browser.newPage({ viewport: PHONE, hasTouch: true, isMobile: true });
  await phone.goto(link);
  await expect(phone.getByLabel('Find your name')).toBeInViewport();
  await phone.getByLabel('Find your name').selectOption({ label: name });
  const hers = phone.getByRole('region', { name: 'Your result' });
  await expect(hers).toContainText(`${name}, you get ${topic} (your ${choice}`);
  await expect(hers.getByText('That is because')).toBeInViewport();
  await expect(hers.getByRole('row', { name: 'drawn' })).toHaveText(new RegExp(`${topic}.*%`));
  await expect(hers).toContainText('follows from the problem and the seed 2025');
  await expect(button(phone, 'Draw again')).toHaveCount(0);
  await expectLegible(phone, { within: '.fairness', scrolls: true });
  await expectAccessible(phone);
  await phone.close();
});

test('thirty names fit a projector and a printed page, and are those of the command', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(linkTo(CLASS, { view: 'fairness', tool: 'lottery', seed: '7', present: '1' }));
  await expect(roster(page).getByRole('listitem')).toHaveCount(30);
  await expectLegible(page);
  await button(page, 'By name').click();
  const { matching } = drawByName(problem, { seed: 7 });
  await expect(roster(page).getByRole('listitem')).toContainText(
    Object.keys(matching)
      .sort()
      .map((name) => `${name} ${matching[name]}`),
  );
  await expectLegible(page);
  await page.setViewportSize({ width: 1280, height: 720 });
  await expectLegible(page);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('listitem')).toHaveCount(30);
  await expect(page.getByRole('heading')).toHaveText('Deferred consumption, drawn with seed 7');
});

test('a released link draws from the mechanism that it names, whatever is looked at since', async ({
  page,
}) => {
  await page.goto('./#example-1&view=fairness&tool=lottery&mechanism=da-stb&seed=2023');
  const names = roster(page).getByRole('listitem');
  await expect(names).toHaveText(['3 1st', '2 1st', '1 3rd']);
  await expect(page.getByText('Matching')).toContainText(['A lottery over', 'It is stable']);
  await button(page, 'Compare').click();
  await page.getByLabel('DC against').selectOption('rsd');
  await button(page.getByRole('row', { name: 'Ordinally fair' }), 'fails').click();
  await button(page, 'Lottery').click();
  await expect(roster(page)).toContainText('DA with single tie-breaking, drawn with seed 2023');
  await expect(names).toHaveText(['3 1st', '2 1st', '1 3rd']);
  await page.getByLabel('Seed').fill('two');
  await expect(page.getByRole('alert')).toContainText('A seed is a whole number');
});
