import { readFileSync } from 'node:fs';
import { exerciseUnder } from '../test/support/exercise.ts';
import { caseProblem } from '../test/support/problems.ts';
import { answerAll } from './answering.ts';
import { expectLegible } from './legible.ts';
import { button, expect, test } from './support.ts';

const PLAN = readFileSync('docs/teaching.md', 'utf8').matchAll(/^\| \d+ +\| `(#\S+)`/gm);
const [WHY, PUPILS, ONE, TWO, FAIRNESS] = Array.from(PLAN, ([, fragment]) => fragment);

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('a lecturer follows the class plan', async ({ page }) => {
  const present = (fragment) => page.goto(`./${fragment}&present=1`);
  const heading = (name) => page.getByRole('heading', { name });

  await present(WHY);
  for (const title of ['Three pupils', 'First answer', 'Bad luck', 'Second answer']) {
    await expect(page.getByRole('region', { name: 'Lesson' })).toContainText(title);
    await page.keyboard.press('PageDown');
  }
  await expect(page.getByRole('img', { name: /^Cleo at South, from 0 to 3\/4/ })).toBeVisible();
  await expectLegible(page);

  await present(PUPILS);
  await expect(heading('Step 1')).toBeVisible();
  await button(page, 'Go to outcome').click();
  await expect(page.getByRole('region', { name: 'Narration' })).toContainText('staircases');
  await expectLegible(page);

  const [one, two] = ['example-1', 'example-2'].map(caseProblem);
  await present(ONE);
  await answerAll(page, one, exerciseUnder(one).questions.slice(0, 5));

  await present(TWO);
  const rest = exerciseUnder(two).questions.filter(
    ({ step, kind }) => step >= 4 && !['cutoff', 'losers', 'outcome'].includes(kind),
  );
  await answerAll(
    page,
    two,
    rest.filter(({ kind }) => kind === 'send'),
  );
  await expect(heading('Does the run end?')).toBeVisible();
  await expect(page.locator('body')).not.toContainText(/∞|never ends/);
  await answerAll(
    page,
    two,
    rest.filter(({ kind }) => kind !== 'send'),
  );

  await present(FAIRNESS);
  await page
    .getByRole('row', { name: /^Ordinally fair/ })
    .getByRole('button')
    .last()
    .click();
  await expect(heading('Ordinally fair: fails')).toBeVisible();
  await button(page, 'Lottery').click();
  await button(page, 'Draw').click();
  await expect(heading(/^Deferred consumption, drawn with seed/)).toBeVisible();

  await button(page, 'Stop presenting').click();
  await button(page, 'Share').click();
  await button(page, 'Homework').click();
  await page.getByRole('combobox', { name: /^Ask about/ }).selectOption('the first step');
  await expect(page.getByRole('radio', { name: 'This problem · 6 questions' })).toBeChecked();
  await page.getByRole('radio', { name: /^Never ends, with one cycle/ }).check();
  await expect(page.getByRole('textbox', { name: 'Assignment link' })).toHaveValue(/#homework=/);
});
