import { range } from '../src/core/lists.ts';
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
const TOOLS = [
  ['Check', '.check .bars text'],
  ['Lying', '.curves td'],
  ['Lottery', '.roster li'],
];
const TINY_PAGES = [['Compare', '.curves td'], ...TOOLS];
const PAGES = [
  ['Summary', '.choice-chart'],
  ['Matrices', '.matrices table'],
  ['Each agent', '.curves td'],
  ...TOOLS,
  ['The lottery', '.lottery .bars text'],
];

const TINY = `Alexandria: Northfield > Lakeside > Central
Benjamin: Lakeside > Northfield > Central
Chloe: Northfield > Central > Lakeside
objects
Northfield: Benjamin ~ Chloe
Lakeside: Chloe
Central: Alexandria ~ Benjamin`;

const CASES = [
  ['three pupils', TINY, TINY_PAGES],
  ...range(PROBLEMS).map((k) => [
    `named problem ${k + 1}`,
    printProblem(namedProblem(k + 1)),
    PAGES,
  ]),
];

for (const [title, text, pages] of CASES) {
  for (const [screen, size, present] of SCREENS) {
    test(`Fairness hides nothing of ${title} on ${screen}`, async ({ page }) => {
      await page.setViewportSize(size);
      const settings = { view: 'fairness', rival: 'fda', mechanism: 'fda', agent: '1', seed: '1' };
      await page.goto(linkTo(text, { ...settings, ...(present && { present }) }));
      for (const [name, ready] of pages) {
        await button(page, name).click();
        await page.locator(ready).first().waitFor();
        expect
          .soft(await textFaults(page, { within: '.fairness', scrolls: !present }), name)
          .toEqual([]);
      }
    });
  }
}
