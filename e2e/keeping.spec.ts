// Links and drafts, and that neither is lost when something fails.
import { button, expect, expectMatrix, linkTo, problemText, test, typeProblem } from './support.ts';

const MINE = 'title: Mine\nagents\nAna: x > y\nBen: x > y\n';
const MINE_AT_START = ['1 0', '1 0'];

async function typeMine(page, text = MINE) {
  await page.goto('./#example-1');
  await typeProblem(page, text);
  await expect(page).toHaveURL(/dc1=/);
}

async function choose(page, name) {
  await button(page, 'Examples').click();
  await page.locator('.menu-item', { hasText: name }).click();
}

test('a shared link opens the problem, step and view in another browser', async ({
  page,
  browser,
}) => {
  await typeMine(page);
  const entries = await page.evaluate(() => history.length);
  for (const name of ['Next', 'Next', 'By agent', 'Share']) await button(page, name).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await expect(page).toHaveURL(link);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const other = await (await browser.newContext()).newPage();
  await other.goto(link);
  await expectMatrix(other, ['1/2 1/2', '1/2 1/2']);
  await expect(other.getByRole('heading', { name: 'Step 2 · agents propose' })).toBeVisible();
  await expect(button(other, 'By agent')).toHaveAttribute('aria-pressed', 'true');
  await expect(problemText(other)).toHaveValue(MINE);
  await other.context().close();
});

test('a damaged link says so and shows no problem, even after a reload', async ({ page }) => {
  await typeMine(page);
  for (const link of [linkTo(MINE).slice(0, -9), './#example-', './#step=3&vi']) {
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText('damaged or cut off');
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('damaged or cut off');
    await expect(page.getByRole('table')).toHaveCount(0);
  }
  await button(page, 'Go on without it').click();
  await expect(problemText(page)).toHaveValue(MINE);
});

test('Back and Forward move between links', async ({ page }) => {
  await typeMine(page);
  await page.goto('./#example-2&step=3');
  await expectMatrix(page, ['0 1/2 1/2', '1/2 1/2 0', '1 0 0']);
  await page.goBack();
  await expectMatrix(page, MINE_AT_START);
  await page.goForward();
  await expectMatrix(page, ['0 1/2 1/2', '1/2 1/2 0', '1 0 0']);
});

test('a draft outlives a reload, an example, an edited link and the tab', async ({
  page,
  context,
}) => {
  await typeMine(page);
  await typeProblem(page, `${MINE}Cy: >`);
  await page.reload();
  await expect(problemText(page)).toHaveValue(`${MINE}Cy: >`);
  await typeProblem(page, MINE);
  await choose(page, 'Example 2');
  await page.goto(linkTo('title: Theirs\n1: a'));
  await page.getByRole('tab', { name: 'Lists' }).click();
  await button(page, 'Add an agent').click();

  const later = await context.newPage();
  await later.goto('./');
  await expect(problemText(later)).toHaveValue(/Theirs/);
  await choose(later, 'Draft: Mine');
  await expect(problemText(later)).toHaveValue(MINE);
});

test('a reload straight after quick typing keeps the last key', async ({ page }) => {
  await typeMine(page);
  const comment = `# ${'typing '.repeat(8)}`;
  await problemText(page).pressSequentially(comment);
  await page.reload();
  await expect(problemText(page)).toHaveValue(MINE + comment);
});

test('a slow reload keeps the key typed just before it', async ({ page }) => {
  await typeMine(page);
  // The page lives on while it waits, and writes its address. Chromium then drops history.state.
  const written = page.waitForEvent('console', (message) => message.text() === 'written');
  await page.route('**/course/dc/', (route) => written.then(() => route.continue()));
  const reloaded = page.waitForEvent('load');
  await page.evaluate(() => {
    const write = history.replaceState.bind(history);
    history.replaceState = (...args) => (write(...args), console.log('written'));
    document.execCommand('insertText', false, 'Cy: y');
    location.reload();
  });
  await reloaded;
  await expect(problemText(page)).toHaveValue(`${MINE}Cy: y`);
  await typeProblem(page, MINE);
  await button(page, 'Examples').click();
  await expect(page.getByRole('button', { name: /^Draft: / })).toHaveCount(1);
});

test('a link opened in a tab that was editing shows the link', async ({ page }) => {
  await typeMine(page);
  await page.goto('./?again#example-2');
  await expect(problemText(page)).toHaveValue(/Example 2/);
  await page.reload();
  await expect(problemText(page)).toHaveValue(/Example 2/);
  await page.goBack();
  await expect(problemText(page)).toHaveValue(MINE);
});

test('a pasted problem leaves the one before in its draft, to rename, copy or delete', async ({
  page,
}) => {
  await page.goto(linkTo(MINE, {}, { 1: 'Ask the room' }));
  await typeProblem(page, 'title: Second\n1: a\n2: a');
  await expect(page.getByText('“Mine” is still under Examples')).toBeVisible();
  await page.reload();
  await expectMatrix(page, ['1', '1']);
  await expect(page.getByRole('note')).toHaveCount(0);

  await choose(page, 'All drafts');
  await button(page, 'Duplicate Mine').click();
  await button(page, 'Rename Mine, copy').click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Week 2');
  await page.keyboard.press('Enter');
  page.once('dialog', (question) => question.accept());
  await button(page, 'Delete Second').click();
  const drafts = page.getByRole('dialog').getByRole('listitem');
  await expect(drafts).toHaveText([/Week 2/, /Mine/]);
  await page.getByRole('button', { name: /^Week 2/ }).click();
  await expect(page.getByRole('note')).toHaveText('Ask the room');
  await choose(page, 'New problem');
  await expect(problemText(page)).toHaveValue(/^title: New problem/);
});

test('version 1 storage opens, and rubbish beside it is left alone', async ({ page }) => {
  await page.addInitScript(() => {
    // Released formats. They must open like this for ever.
    localStorage['deferred-consumption:draft:1:abc'] =
      '{"text":"1: a\\n2: a\\n","notes":{"1":"Hello"},"saved":1700000000000}';
    localStorage['deferred-consumption:preferences:1'] = '{"theme":"dark","helpKey":true}';
    localStorage['deferred-consumption:draft:1:bad'] = '{"text":7';
    localStorage['deferred-consumption:draft:1:worse'] = 'null';
  });
  await page.goto('./');
  await expectMatrix(page, ['1', '1']);
  await expect(page.getByRole('note')).toHaveText('Hello');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await page.evaluate(() => localStorage.length)).toBe(4);
});

test('version 1 of what a page hands to its reload opens', async ({ page }) => {
  await page.goto('./#example-1');
  await page.addInitScript(() => {
    // A released format: the page that a reload brings may be of a later release.
    sessionStorage['deferred-consumption:reload:1'] =
      '{"text":"1: a\\n2: a\\n","notes":{"2":"Hello"},"draft":null,"settings":{"step":"2"},"visit":"abc","written":1700000000000}';
  });
  await page.reload();
  await expectMatrix(page, ['1/2', '1/2']);
  await expect(page.getByRole('note')).toHaveText('Hello');
});

test('blocked storage is reported, and the tab keeps the problem', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  });
  await typeMine(page);
  await expect(page.getByRole('alert')).toContainText('storage is full or blocked');
  await choose(page, 'Example 2');
  await button(page, 'Undo').click();
  await expectMatrix(page, MINE_AT_START);
  await page.reload();
  await expectMatrix(page, MINE_AT_START);
  await expect(page.getByRole('alert')).toContainText('storage is full or blocked');
});

test('a refused clipboard is reported, with the link in sight', async ({ page }) => {
  await page.addInitScript(
    () => (navigator.clipboard.writeText = () => Promise.reject(new Error('No'))),
  );
  await page.goto('./#example-2');
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  await expect(page.getByText('refused the clipboard')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/#example-2$/);
});

test('a worker that cannot start is reported, and can be tried again', async ({ page }) => {
  await page.route('**/run.worker*', (route) => route.abort());
  await page.goto('./#example-2');
  await expect(page.getByRole('alert').first()).toContainText('worker stopped or could not start');
  await expect(problemText(page)).toHaveValue(/Example 2/);
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expectMatrix(page, ['1 0 0', '0 1 0', '1 0 0']);
});

test('a page whose script cannot load says so', async ({ page }) => {
  await page.route('**/*.js', (route) => route.abort());
  await page.goto('./#example-2');
  await page.evaluate(() => document.getAnimations().forEach((delay) => delay.finish()));
  await expect(page.getByText('has not started yet')).toBeVisible();
  await page.unrouteAll();
  await page.reload();
  await expect(problemText(page)).toHaveValue(/Example 2/);
  await expect(page.getByText('has not started yet')).toHaveCount(0);
});

test('a view that fails to load keeps the text in reach, and can be tried again', async ({
  page,
}) => {
  await typeMine(page);
  await page.route('**/FairnessView*', (route) => route.fulfill({ status: 404 }));
  await button(page, 'Fairness').click();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(page.getByRole('textbox', { name: 'Copy of the problem' })).toHaveValue(MINE);
  await page.unrouteAll();
  await page.context().setOffline(true);
  await button(page, 'Try again').click();
  await expect(page.getByRole('alert')).toContainText('still out of reach');
  await page.context().setOffline(false);
  await button(page, 'Try again').click();
  await expect(page.getByRole('table').first()).toBeVisible();
  await expect(problemText(page)).toHaveValue(MINE);
});
