import { printProblem } from '../src/formats/text/print.ts';
import { namedProblem } from '../test/support/named.ts';
import { textFaults } from './legible.ts';
import { PHONE, button, expect, linkTo, test } from './support.ts';

/** FIT_RUNS=20 tries more. */
const PROBLEMS = Number(process.env.FIT_RUNS ?? 1);

const SCREENS = [
  ['Present at 1280×720', { width: 1280, height: 720 }, '1'],
  ['Present at 1024×768', { width: 1024, height: 768 }, '1'],
  ['a phone', PHONE, ''],
];

/** The button that leads to each page of the view, and what shows once it is ready. */
const PAGES = [
  ['Summary', '.choice-chart'],
  ['Matrices', '.matrices table'],
  ['Each agent', '.curves td'],
  ['Check', '.check .bars text'],
  ['Lying', '.curves td'],
  ['Lottery', '.roster li'],
  ['The lottery', '.lottery .bars text'],
];

for (let seed = 1; seed <= PROBLEMS; seed++) {
  for (const [screen, size, present] of SCREENS) {
    test(`Fairness hides nothing of named problem ${seed} on ${screen}`, async ({ page }) => {
      await page.setViewportSize(size);
      const settings = { view: 'fairness', rival: 'fda', mechanism: 'fda', agent: '1', seed: '1' };
      await page.goto(
        linkTo(printProblem(namedProblem(seed)), { ...settings, ...(present && { present }) }),
      );
      for (const [name, ready] of PAGES) {
        await button(page, name).click();
        await page.locator(ready).first().waitFor();
        expect
          .soft(await textFaults(page, { within: '.fairness', scrolls: !present }), name)
          .toEqual([]);
      }
    });
  }
}
