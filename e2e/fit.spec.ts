// Present must show any problem of a classroom's size whole. FIT_RUNS raises the number of problems.
import { readFileSync } from 'node:fs';
import { range } from '../src/core/lists.ts';
import { seeded } from '../src/core/numbers/seeded.ts';
import { printProblem } from '../src/formats/text/print.ts';
import { namedProblem } from '../test/support/named.ts';
import { textFaults } from './legible.ts';
import { expect, linkTo, test } from './support.ts';

const PROJECTORS = [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
];
const RUNS = Number(process.env.FIT_RUNS ?? 4);
const FIRST = Number(process.env.FIT_SEED ?? 1);

const classroom = (name) => readFileSync(`test/classroom/${name}.txt`, 'utf8');

/** Shows each of the settings in turn, and finds every name on screen and all text legible. */
async function expectWhole(page, text, names, views) {
  for (const settings of views) {
    await test.step(JSON.stringify(settings), async () => {
      await page.goto(linkTo(text, { present: '1', ...settings }));
      const beat = { choose: 'objects choose', outcome: 'Outcome' }[settings.beat];
      await expect(page.locator('.stage h2').first()).toContainText(beat ?? /./);
      await expect(page.locator('.outdated, .waiting progress')).toHaveCount(0);
      await expect(page.locator('.bars [role="img"]').first()).toBeAttached();
      expect.soft(await textFaults(page)).toEqual([]);
      const shown = await page.locator('.stage-layout').innerText();
      const listed = await page
        .locator('.listed td:not(.zero), .listed :is(.passed, .ahead)')
        .evaluateAll((cells) => cells.map((cell) => cell.dataset.name));
      expect(names.filter((name) => !shown.includes(name) && !listed.includes(name))).toEqual([]);
    });
  }
}

test.use({ contextOptions: { reducedMotion: 'reduce' } });

for (const seed of range(RUNS).map((run) => FIRST + run)) {
  test(`random named problem ${seed} is whole and legible in Present`, async ({ page }) => {
    const problem = namedProblem(seed);
    const random = seeded(seed);
    const step = (least, most) => String(least + random.below(most - least + 1));
    await page.setViewportSize(PROJECTORS[seed % 2]);
    await expectWhole(
      page,
      printProblem(problem),
      [...problem.agents, ...problem.objects].map(({ name }) => name),
      [
        { step: step(2, 4) },
        { step: step(2, 5), beat: 'choose', object: step(1, 4) },
        { step: step(2, 5), predict: '1' },
        { step: step(4, 9), beat: 'choose' },
        { step: step(10, 40), beat: ['propose', 'choose'][random.below(2)] },
        { step: step(3, 12), show: 'agent' },
        { beat: 'outcome' },
      ],
    );
  });
}

for (const [index, [name, step]] of [
  ['overlapping-cycles', '30'],
  ['six-pupils', '6'],
  ['skipped-stops', '25'],
].entries()) {
  test(`${name} is whole and legible in Present`, async ({ page }) => {
    await page.setViewportSize(PROJECTORS[index % 2]);
    await expectWhole(page, classroom(name), [], [{ step }, { step, beat: 'choose' }]);
  });
}
