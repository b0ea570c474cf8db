import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PHONE, button, expect, expectAccessible, linkTo, test } from './support.ts';

const AWKWARD = `title: </title><i>x</i>
"<b>": "=1+1" > z
"50% & #1_a": "=1+1" > z
Иван: z`;

const dialogOf = (page) => page.getByRole('dialog', { name: 'Export' });
const preview = (page) => dialogOf(page).getByRole('textbox', { name: 'Preview' });
const handout = (page) => page.frameLocator('iframe[title="Preview"]');

async function choose(page, ...names) {
  for (const name of names) await button(dialogOf(page), name).click();
}

async function openExport(page, address, ...names) {
  await page.goto(address);
  await page.getByRole('table', { name: 'Assignment matrix' }).waitFor();
  await button(page, 'Export').click();
  await choose(page, ...names);
}

async function save(page) {
  const [file] = await Promise.all([page.waitForEvent('download'), choose(page, 'Download')]);
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  const bytes = readFileSync(path);
  return { name: file.suggestedFilename(), url: pathToFileURL(path).href, bytes, text: `${bytes}` };
}

test('the picture is saved as SVG, PNG and TikZ, in the light theme', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openExport(page, './#example-1&step=3&beat=choose');
  const svg = await save(page);
  expect(svg.name).toBe('example-1-step-3-objects-choose.svg');
  expect(svg.text).toContain('2 at a, from 3/4 to 1, rejected');
  expect(svg.text).toMatch(/<pattern id="hatch"[^>]*><rect[^>]*fill="#ffffff"/);
  expect(svg.text).toContain('data:font/woff2;base64,');
  expect(svg.text).not.toMatch(/var\(|undefined/);
  await expectAccessible(page);

  await choose(page, 'PNG');
  const png = await save(page);
  const shareOfGreen = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(bytes), (x) => x.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(
      context.getImageData(0, 0, image.width, image.height).data.buffer,
    );
    return pixels.filter((pixel) => pixel === 0xffa5c74c).length / pixels.length;
  }, png.bytes.toString('base64'));
  expect(shareOfGreen).toBeGreaterThan(0.02);

  await choose(page, 'TikZ');
  await expect(preview(page)).toHaveValue(/begin\{tikzpicture\}[^]*1\/2 over/);
  await page.getByLabel('Whole document').check();
  await expect(preview(page)).toHaveValue(/^\\documentclass/);
});

test('the cycle, the plots and the curves are pictures too', async ({ page }) => {
  async function expectPictures(address, ready, pictures) {
    await page.goto(address);
    await page.getByLabel(ready).waitFor();
    await button(page, 'Export').click();
    await choose(page, 'Picture', 'SVG');
    for (const [title, words] of Object.entries(pictures)) {
      await page.getByLabel('Which one').selectOption(title);
      await expect(dialogOf(page).getByRole('img', { name: title })).toBeVisible();
      const { text } = await save(page);
      expect(text).toContain(words);
      expect(text).not.toMatch(/var\(|="undefined|="NaN/);
    }
    await page.keyboard.press('Escape');
  }
  await expectPictures('./#example-2&step=5&show=why', 'Cut-off times, for steps', {
    'Cut-off times': '>a: 2/3<',
    'Measure rejected, log scale': '>−3<',
    'Rejection cycle': '>b<',
  });
  await expectPictures('./#example-1&view=fairness', 'Curves of 3', { 'Curves of 3': '>5/6<' });
  await expectPictures('./#example-1&view=division&mechanism=dc', 'Distance from the undivided', {
    'Distance from the continuous mechanism': 'q = 7: 1/14',
  });
});

test('a matrix is copied, and its CSV can be kept from a spreadsheet', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openExport(page, './#example-2&beat=outcome', 'Matrix', 'Markdown', 'Copy');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('| 1 | 0 | 1/3 | 2/3 |');
  await choose(page, 'CSV');
  await expect(dialogOf(page)).toContainText('takes 1/2 for a date');
  expect((await save(page)).text).toContain('\ufeffAgent,a,b,c\r\n1,0,1/3,2/3\r\n');
  await page.getByLabel('Keep as text in a spreadsheet').check();
  await expect(preview(page)).toHaveValue(/1,0,"=""1\/3""","=""2\/3"""/);
  await expectAccessible(page);
});

test('any matrix on screen is offered', async ({ page }) => {
  await page.goto('./#example-1');
  await page.getByText('Compare with the outcome').click();
  await button(page, 'Export').click();
  await choose(page, 'Matrix', 'Markdown');
  await page.getByLabel('Which one').selectOption('Matrix at step 1');
  await expect(preview(page)).toHaveValue(/\| 3 \| 1 \| 0 \| 0 \|/);
  await page.getByLabel('Which one').selectOption('Outcome');
  await expect(preview(page)).toHaveValue(/\| 3 \| 3\/4 \| 0 \| 1\/4 \|/);
});

test('an estimate from the Fairness view stays marked as one', async ({ page }) => {
  const text = readFileSync('test/cases/twelve.txt', 'utf8');
  await page.goto(linkTo(text, { view: 'fairness', tool: 'compare', rival: 'rsd' }));
  await page.getByRole('list', { name: 'Expected number by choice' }).waitFor();
  await button(page, 'Export').click();
  await choose(page, 'Matrix', 'CSV');
  await page.getByLabel('Which one').selectOption('Random serial dictatorship');
  await expect(preview(page)).toHaveValue(/^Agent \(Estimated from 10000 samples with seed 1/);
});

test('names stay text in every file', async ({ page }) => {
  await openExport(page, linkTo(AWKWARD, {}, { 1: '<script>alert(1)</script>' }));
  const svg = await save(page);
  await choose(page, 'Problem');
  expect((await save(page)).text).toBe(AWKWARD);
  await choose(page, 'JSON');
  expect(JSON.parse((await save(page)).text).agents[1].name).toBe('50% & #1_a');
  await choose(page, 'Handout');
  const html = await save(page);

  await page.goto(svg.url);
  await expect(page.locator('text', { hasText: '<b>' }).first()).toBeVisible();
  await expect(page.locator('parsererror, b')).toHaveCount(0);
  await page.goto(html.url);
  await expect(page).toHaveTitle('</title><i>x</i>');
  await expect(page.getByText('<script>alert(1)</script>')).toBeVisible();
  await expect(page.locator('script, i')).toHaveCount(0);
});

test('the handout of an endless run has the chosen steps, notes and outcome', async ({ page }) => {
  const text = readFileSync('test/cases/example-2.txt', 'utf8');
  await openExport(page, linkTo(text, {}, { 2: 'Ask why.', outcome: 'Thirds!' }), 'Handout');
  await dialogOf(page).getByRole('spinbutton').fill('3');
  await expect(handout(page).locator('h2')).toHaveText(['Step 1', 'Step 2', 'Step 3', 'Outcome']);
  await expect(handout(page).locator('figure')).toHaveCount(4);
  await page.getByLabel('Draw the proposals too').check();
  await expect(handout(page).locator('figure')).toHaveCount(7);

  const sheet = page.frames()[1];
  await sheet.evaluate(() => (window.print = () => (document.title = 'printed')));
  await choose(page, 'Print');
  expect(await sheet.title()).toBe('printed');

  await page.goto((await save(page)).url);
  await expect(page.locator('section').nth(1)).toContainText(/cut off at 1\/2[^]*Ask why\./);
  await expect(page.locator('section').last()).toContainText(/never ends[^]*Thirds!/);
  await expect(page.getByRole('table', { name: 'Exact outcome' }).locator('td')).toHaveText(
    '0 1/3 2/3 1/3 1/3 1/3 2/3 1/3 0'.split(' '),
  );
  await expectAccessible(page);
});

test('a run that ends is handed out whole, also on a phone', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openExport(page, './#example-1', 'Handout');
  await expect(handout(page).locator('h2')).toHaveCount(5);
  await expect(handout(page).locator('body')).not.toContainText('left out');
  await expect(button(page, 'Download')).toBeInViewport();
});

test('what is too large is refused with the limit, and the matrix still goes out', async ({
  page,
}) => {
  const text = Array.from({ length: 300 }, (_, agent) => `${agent}: a`).join('\n');
  await openExport(page, linkTo(text, { show: 'agent', beat: 'outcome' }));
  await expect(dialogOf(page).getByRole('alert')).toContainText('limit of 4,500 pixels');
  await expect(button(page, 'Download')).toBeDisabled();
  await choose(page, 'Handout');
  await expect(dialogOf(page).getByRole('alert')).toContainText('limit of 60 agents or objects');
  await choose(page, 'Matrix', 'CSV');
  await expect(preview(page)).toHaveValue(/\n299,1\/300\n$/);
});

test('the single file exports from the disk', async ({ page }) => {
  await openExport(page, `${pathToFileURL(resolve('dist/deferred-consumption.html'))}#example-1`);
  expect((await save(page)).text).toContain('data:font/woff2;base64,');
  await choose(page, 'PNG');
  expect((await save(page)).bytes.toString('latin1', 1, 4)).toBe('PNG');
  await choose(page, 'Matrix');
  await expect(preview(page)).toHaveValue(/begin\{tabular\}/);
  await choose(page, 'Handout');
  await expect(handout(page).locator('h2')).toHaveCount(5);
});
