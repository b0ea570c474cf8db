import { printProblem } from '../src/formats/text/print.ts';
import { classroomProblem, namedProblem, namedRuns } from '../test/support/classes.ts';
import { expectLegible } from './legible.ts';
import { PHONE, button, expect, expectAccessible, linkTo, test } from './support.ts';

test('“Why this limit” has the equations, the series and the cycle of priorities', async ({
  page,
}) => {
  await page.goto('./#example-2&step=5');
  await button(page, 'Why this limit').click();
  const why = page.getByRole('group', { name: 'Why' });
  await expect(why.locator('.term > :first-child')).toHaveText([
    'ta',
    '(ta − tb)',
    '2tb',
    '(1 − ta)',
  ]);
  await expect(why.locator('.solution > *')).toHaveText(['ta = 2/3', 'tb = 1/3']);
  await expect(why).toContainText('each lap of 2 steps is 1/4 of the one before');
  await expect(why).toContainText(
    'cut-off of a falls to 3/4 − 1/16 (1 + 1/4 + 1/16 + …) = 3/4 − 1/12 = 2/3',
  );
  await expect(why).toContainText(/not acyclic.*1 ties with 2 at b and 2 is above 1 at a/);
  await expect(why).not.toContainText('As an estimate');
  await expect(why).toContainText('That passes the test, but does not make DC strategy-proof');
  await expect(why.getByRole('img', { name: /for steps 1 to 12/ })).toHaveCount(2);
  await expectAccessible(page);
});

/** The seed of a named problem with ten cycles. */
const DENSE = 155;

const classroom = (name) => printProblem(classroomProblem(name));

test('acyclic priorities with an endless run are told as they are, unless the ending is hidden', async ({
  page,
}) => {
  await page.goto('./#acyclic-yet-endless&beat=outcome&show=why');
  const why = page.getByRole('group', { name: 'Why' });
  await expect(why).toContainText(/The run never ends.*are acyclic.*but this one never does/);
  await expect(why).toContainText('each lap of 2 steps is 1/2 of the one before');
  await expect(why.getByRole('img', { name: /^Cut-off times/ })).toContainText('a: 0');

  await page.goto('./#acyclic-yet-endless&step=9&show=why&hide=ending');
  await expect(why).toContainText('but that can fail');
  await expect(page.locator('.cycle-card')).toContainText('It closes at step');
  await expect(page.locator('.cycle-diagram')).not.toContainText(/all|\//);
  for (const part of [why, page.locator('.cycle-card')])
    await expect(part).not.toContainText(/The run|never|limit|for ever|lap/);
});

test('the arrow that a piece is on is lit', async ({ page }) => {
  const arrows = page.locator('.cycle-diagram > polyline');
  const expectLit = (index) => expect(arrows.nth(index)).toHaveAttribute('stroke', 'var(--alert)');
  await page.goto('./#example-2&step=5');
  await expectLit(0);
  await button(page, 'Next').click();
  await expectLit(1);
  await expect(arrows.first()).toHaveAttribute('stroke', 'var(--control)');
});

test('overlapping cycles are one graph, with an estimate in place of a factor', async ({
  page,
}) => {
  await page.goto(linkTo(classroom('overlapping-cycles'), { step: '30', show: 'why' }));
  await expect(page.locator('.cycle-card .cycle-diagram [data-agent]')).toHaveCount(8);
  await expect(page.locator('.cycle-card')).toContainText('The last of these 4 closes at step 6');
  const why = page.getByRole('group', { name: 'Why' });
  await expect(why).toContainText('part ways at b, e and f');
  await expect(why).toContainText(/As an estimate .* shrinks by ≈37% a step/);
  await expect(why).toContainText('no single factor is claimed for a lap');
});

test('on a phone, cycles that do not fit the card together are paged through', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto(linkTo(printProblem(namedProblem(DENSE)), { beat: 'outcome', show: 'why' }));
  const card = page.locator('.cycle-card');
  await expect(card).toContainText('4 of 10');
  const before = await card.getByRole('img').getAttribute('aria-label');
  await button(page, 'Later cycle').click();
  await expect(card).toContainText('5 of 10');
  await expect(card.getByRole('img')).not.toHaveAttribute('aria-label', before);
  await expect(page.getByRole('group', { name: 'Why' })).toContainText('strategy-proofness');
  await expectLegible(page, { within: '.explain', scrolls: true });
});

/** Each section of Why, and the part of it that comes last from the worker. */
const SECTIONS = {
  Plots: 'svg',
  Equations: '.equations',
  Cycles: '.cycle-diagram',
  Laps: 'p + p',
  Priorities: '.priority-test + .priority-test',
};

// WHY=40 tries forty named problems.
const NAMED = namedRuns(Number(process.env.WHY ?? 1), ({ survey }) => survey.cycles.length > 2);

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
]) {
  test(`in Present at ${width}×${height}, the card and each section of Why are in full sight`, async ({
    page,
  }) => {
    test.setTimeout(60_000 * NAMED.length);
    await page.setViewportSize({ width, height });
    const texts = [classroom('overlapping-cycles'), ...NAMED.map((x) => printProblem(x.problem))];
    for (const text of texts) {
      await page.goto(linkTo(text, { beat: 'outcome', show: 'why', present: '1' }));
      await page.reload();
      const why = page.getByRole('group', { name: 'Why' });
      await expect(why.locator('.equations, .cycle-page').first()).toBeVisible();
      await expectLegible(page, { within: '.explain' });
      // By now the stage has settled, and may have folded the card to make room.
      const unfold = button(page, 'Rejection cycles');
      if (await unfold.isVisible()) await unfold.click();
      await expect(page.locator('.cycle-room > *')).toBeVisible();
      await expectLegible(page, { within: '.cycle-card' });
      for (const [section, last] of Object.entries(SECTIONS)) {
        await button(why, section).click();
        await expect(why.locator(last).last()).toBeVisible();
        await expectLegible(page, { within: '.explain' });
      }
    }
  });
}

test('the overview of a class of thirty is in full sight in Present', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(linkTo(classroom('thirty-with-priorities'), { show: 'overview', present: '1' }));
  await expect(page.locator('.chances dd').first()).toHaveText('35/58');
  await expect(page.getByRole('row', { name: /^Auctions/ })).toContainText('5 of 52 62/87');
  await expectLegible(page, { within: '.overview' });
});

test('a cell tells why it has its share, and jumps to the step that decided it', async ({
  page,
}) => {
  await page.goto('./#example-1&beat=outcome');
  await page.getByRole('cell', { name: '3/4' }).click();
  await expect(page.getByRole('dialog')).toContainText('first come, first served: 2 has 1/4');
  await expect(button(page, 'Go to step 3')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Go to step 3').click();
  await expect(page.getByRole('img', { name: '3 at a, from 3/4 to 1, rejected' })).toBeVisible();
});
