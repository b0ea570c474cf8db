import { firstOfSeriesV1 } from '../src/core/find/series.ts';
import { range } from '../src/core/lists.ts';
import { printProblem } from '../src/formats/text/print.ts';
import { exerciseUnder, wrongAnswers } from '../test/support/exercise.ts';
import { caseProblem } from '../test/support/problems.ts';
import { answerAll, card, check, expectAsked, reply } from './answering.ts';
import { expectLegible } from './legible.ts';
import { PHONE, button, expect, expectAccessible, expectMatrix, linkTo, test } from './support.ts';

const [ONE, TWO] = ['example-1', 'example-2'].map(caseProblem);
const questionOf = (problem, step, kind) =>
  exerciseUnder(problem).questions.find((x) => x.step === step && x.kind === kind);
const slider = (page) => page.getByRole('slider', { name: 'Cut-off' });
const centre = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

const DEVICES = {
  laptop: { press: 'click', options: {} },
  phone: { press: 'tap', options: { viewport: PHONE, hasTouch: true, isMobile: true } },
};

async function drag(page, device, from, to) {
  if (device === 'laptop') {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    return page.mouse.up();
  }
  const session = await page.context().newCDPSession(page);
  const touches = { touchStart: [from], touchMove: [to], touchEnd: [] };
  // Dated a second apart, or the browser takes it for a fling and swallows the next tap.
  let timestamp = Date.now() / 1000 - 3;
  for (const [type, touchPoints] of Object.entries(touches)) {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: ++timestamp });
  }
}

for (const [device, { press, options }] of Object.entries(DEVICES)) {
  test.describe(`on a ${device}`, () => {
    test.use({ ...options, contextOptions: { reducedMotion: 'reduce' } });

    test('the cut-off and a piece are dragged, and snap', async ({ page }) => {
      await page.goto('./#example-1&step=3&predict=1');
      const bar = await page.getByRole('img', { name: /^3 at a, from 0 to 1/ }).boundingBox();
      const handle = centre(await slider(page).getByText('drag').boundingBox());
      await drag(page, device, handle, { ...handle, x: bar.x + 0.74 * bar.width });
      await expect(page.getByRole('textbox', { name: 'Time' })).toHaveValue('3/4');
      await button(page, 'Check')[press]();
      await button(page, 'Next question')[press]();
      await answerAll(page, ONE, [questionOf(ONE, 3, 'losers')], press);

      await expectAsked(page, ONE, questionOf(ONE, 3, 'send'));
      await expectLegible(page, { within: '.bars' });
      const row = page.getByRole('radio', { name: 'c', exact: true });
      const piece = centre(await page.locator('.carried').boundingBox());
      await drag(page, device, piece, { ...piece, y: centre(await row.boundingBox()).y });
      await expect(row).toBeChecked();
    });

    test('each mistake gets its hint and another try, and then the worked answer', async ({
      page,
    }) => {
      async function errs(problem, step, kind, said, hint) {
        await check(page, problem, questionOf(problem, step, kind), said.split(' '), press);
        await expect(reply(page)).toContainText(hint);
      }
      await page.goto('./#example-1&predict=1');
      await errs(ONE, 1, 'losers', '0 1', /^Not yet\. Priority comes first/);
      await button(page, 'Check')[press]();
      await expect(reply(page)).toContainText('Change your answer first');
      await errs(ONE, 1, 'losers', '1 0', /^Right\./);
      await button(page, 'Next question')[press]();
      await errs(ONE, 1, 'send', '2', /^Not yet\..*even to an object that is full/);
      await button(page, 'Show me')[press]();
      await expect(reply(page)).toContainText('Here is the answer. b comes after a');

      await page.goto('./#example-1&predict=1&step=3');
      await errs(ONE, 3, 'cutoff', 'soon', 'Write a number as');
      await errs(ONE, 3, 'cutoff', '0,5', /^Not yet\..*do not get equal shares/);
      await errs(ONE, 3, 'cutoff', '0.7500001', /^Here is the answer\..*By time 3\/4/);
      await button(page, 'Next question')[press]();
      await errs(ONE, 3, 'losers', '0 1 0 0', /^Not yet\..*earlier step does not protect it/);
      await expectAccessible(page);
    });
  });
}

test('an endless run is done right to its outcome, and nothing tells that it is endless', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('./#example-2');
  await button(page, 'Predict').click();
  const { questions } = exerciseUnder(TWO);
  const ending = questions.findIndex(({ kind }) => kind === 'ending');
  await answerAll(page, TWO, questions.slice(0, ending));
  await expectAsked(page, TWO, questions[ending]);
  expect(await page.locator('.view').ariaSnapshot()).not.toMatch(/∞|never ends|limit|cycle|2\/3/i);
  await answerAll(page, TWO, questions.slice(ending, ending + 1));
  await expectAsked(page, TWO, questions[ending + 1]);
  expect(await page.locator('.view').ariaSnapshot()).not.toMatch(/[12]\/3/);
  await expectAccessible(page);
  await answerAll(page, TWO, questions.slice(ending + 1));
  await expect(page.getByText('18 of 18 marks')).toBeVisible();
  await expectMatrix(page, ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0']);
});

test('the keyboard alone goes from question to question', async ({ page }) => {
  await page.goto('./#example-1&predict=1&step=2');
  async function answers(keys) {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    await expect(reply(page)).toContainText('Right.');
    await expect(button(page, 'Next question')).toBeFocused();
    await page.keyboard.press('Enter');
  }
  await slider(page).focus();
  await answers('ArrowRight ArrowRight ArrowRight Enter');
  await expect(page.getByRole('checkbox').first()).toBeFocused();
  await answers('Tab Space Tab Tab Space Enter');
  await expect(page.getByRole('radio').first()).toBeFocused();
  await answers('ArrowDown ArrowDown Enter');
  await expect(page.getByRole('radio').first()).toBeFocused();
  await answers('Space Enter');
  await expect(slider(page)).toBeFocused();
});

test('it starts at any step of either procedure, and without playback it stays there', async ({
  page,
}) => {
  await page.goto('./#example-2&predict=1&step=40&hide=playback');
  for (const agent of ['1', '2']) {
    await page.getByRole('checkbox', { name: `${agent}, after the cut-off` }).check();
  }
  await button(page, 'Check').click();
  await expect(reply(page)).toContainText('Right.');
  await expect(card(page).getByRole('button', { name: /Next|Check/ })).toHaveCount(0);

  await page.goto('./#example-1&predict=1&step=2&procedure=probabilistic-boston');
  await page.getByRole('checkbox', { name: /^2,/ }).check();
  await button(page, 'Check').click();
  await expect(reply(page)).toContainText('what was accepted in an earlier step is final');
});

const hasEquations = (problem) => exerciseUnder(problem).questions.some((x) => x.equations);
const PROBLEMS = Number(process.env.PROBLEMS ?? 1);
const AGENTS =
  'Alexandria Maximilian Evangeline Montgomery Bernadette Wilhelmina Christophe Temperance';
const OBJECTS = 'Northfield Meadowbank Greenwoods Summerhill Wellington';

for (const [seed, viewport] of range(2 * PROBLEMS).map((seed) => [
  seed,
  seed % 2 ? { width: 1024, height: 768 } : { width: 1280, height: 720 },
])) {
  test(`in Present, problem ${seed} of 8 agents and 5 objects needs no scrolling`, async ({
    page,
  }) => {
    const shape = { agents: 8, objects: 5, shortLists: true, capacity: 2, classes: 3 };
    const problem = firstOfSeriesV1(shape, seed, hasEquations, 1000);
    AGENTS.split(' ').forEach((name, at) => (problem.agents[at].name = name));
    OBJECTS.split(' ').forEach((name, at) => (problem.objects[at].name = name));
    const { questions } = exerciseUnder(problem);
    const { step } = questions.findLast(({ kind }) => kind === 'cutoff' || kind === 'losers');
    const starts = {
      propose: questions.filter((x) => x.step === step && x.bids).slice(0, 2),
      choose: questions.filter((x) => x.step === step && x.piece).slice(0, 1),
      outcome: questions.filter((x) => x.equations || x.pieces),
    };
    await page.setViewportSize(viewport);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    for (const [beat, asked] of Object.entries(starts)) {
      const settings = { predict: '1', present: '1', step: String(step), beat };
      await page.goto(linkTo(printProblem(problem), settings));
      // What is dragged lies over other objects’ bars, wherever the student has put it.
      await page.addStyleTag({ content: '.carried { visibility: hidden }' });
      for (const question of asked) {
        const wrong = wrongAnswers(question).find((x) => x.some((entry) => entry !== '0'));
        await check(page, problem, question, wrong);
        await expectLegible(page);
        await button(page, 'Show me').click();
        await expectLegible(page);
        if (question !== asked.at(-1)) await button(page, 'Next question').click();
      }
    }
  });
}
