import { solve } from '../src/core/mechanisms/list.ts';
import { randomProblem } from '../src/core/random-problem.ts';
import { printProblem } from '../src/formats/text/print.ts';
import { caseText } from '../test/support/problems.ts';
import { button, expect, expectAccessible, linkTo, test } from './support.ts';

const SETTINGS = {
  seed: 1,
  agents: 10_000,
  objects: 100,
  capacity: 100,
  classes: 4,
  listLength: 12,
};

test('10,000 agents can be stepped, searched, surveyed, edited and reopened', async ({
  page,
  context,
}) => {
  test.slow();
  const problem = randomProblem(SETTINGS);
  const firstChoice = solve(problem).allocation.reduce(
    (mean, row, agent) =>
      mean + (row.get(problem.agents[agent].preferences[0][0]) ?? 0) / SETTINGS.agents,
    0,
  );
  await page.goto(linkTo(printProblem(problem)));
  await expect(page.getByRole('img', { name: /^\d+ agents at a,/ })).toBeVisible();
  await button(page, 'Next').click();
  await expect(page.getByRole('region', { name: 'Narration' })).toContainText(
    /\d+ objects reject \d[\d,]* agents/,
  );
  await button(page, 'Go to outcome').click();
  await expect(page.locator('.stage h2')).toContainText('Outcome');
  expect(await page.locator('body *').count()).toBeLessThan(3000);

  await page.getByRole('searchbox').fill('9876');
  await expect(page.getByRole('rowheader', { name: '9876' })).toBeInViewport();
  await expect(button(page, 'Edit agent 9876')).toBeInViewport();
  await expect(page.getByRole('img', { name: /^9876 at/ }).first()).toBeInViewport();

  await button(page, 'Overview').click();
  await expect(page.locator('.chances dd').first()).toHaveText(`≈${firstChoice.toFixed(3)}`);
  await page.getByRole('searchbox').fill('cv');
  await expect(page.locator('.cutoffs').getByRole('rowheader', { name: 'cv' })).toBeInViewport();
  await expectAccessible(page);

  await button(page, 'Edit object cv').click();
  await page.getByRole('spinbutton', { name: 'Capacity' }).fill('7');
  await button(page, 'Save').click();
  await expect(page.locator('.cutoffs').getByRole('cell', { name: '7 of 7' })).toHaveCount(1);
  await button(page, 'Share').click();
  await expect(button(page, 'Save as a file')).toBeVisible();

  const later = await context.newPage();
  await later.goto(page.url());
  await later.getByRole('searchbox').fill('cv');
  await expect(later.locator('.cutoffs').getByRole('cell', { name: '7 of 7' })).toHaveCount(1);
});

test('version 1 of the shelf opens, and a text that is not on it says so', async ({ page }) => {
  await page.goto('./#local-abc');
  await expect(page.getByRole('alert')).toContainText('Ask for it as a file');
  // A released format. It must open like this for ever.
  await page.evaluate(async () => {
    const opening = indexedDB.open('deferred-consumption', 1);
    await new Promise((done) => (opening.onsuccess = done));
    const writing = opening.result.transaction('texts', 'readwrite');
    writing.objectStore('texts').put('Ana: a\nBen: a', 'abc');
    await new Promise((done) => (writing.oncomplete = done));
    localStorage['deferred-consumption:draft:1:x'] =
      '{"text":"Ana: a","notes":{},"shelf":"abc","saved":1}';
  });
  await page.reload();
  await expect(page.getByRole('rowheader', { name: 'Ben' })).toBeVisible();
});

test('long work shows its progress, can be cancelled, and leaves the page usable', async ({
  page,
}) => {
  // A worker that only ever reports progress stands in for a very slow problem.
  await page.route('**/run.worker*', async (route) => {
    const stall = `addEventListener('message', (event) => {
      if (event.data.args.at(-1) !== 9000) return;
      postMessage({ progress: { done: 10, total: 9000 } });
      for (;;);
    });`;
    await route.fulfill({
      contentType: 'text/javascript',
      body: stall + (await (await route.fetch()).text()),
    });
  });
  await page.goto(linkTo(caseText('thirty'), { step: '9000' }));
  await expect(page.getByRole('progressbar', { name: 'Playing the steps' })).toHaveAttribute(
    'value',
    '10',
  );
  await button(page.getByRole('status').filter({ hasText: 'Playing the steps' }), 'Cancel').click();
  await expect(page.getByRole('alert')).toContainText('was cancelled');
  await page.getByRole('textbox', { name: 'Step' }).fill('2');
  await expect(page.getByRole('heading', { name: 'Step 2 · agents propose' })).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
