import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { button, expect, expectMatrix, linkTo, test } from './support.ts';

const LIMIT = ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0'];
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves the build as a static host would. `release` is written into the page and its id. */
async function host() {
  const site = { release: 'first', url: '', stop: () => server.close().closeAllConnections() };
  const server = createServer(({ url }, response) => {
    const file = url.replace('/dc/', '') || 'index.html';
    try {
      let content = readFileSync(`dist/${file}`);
      if (file === 'index.html')
        content = `${content}`.replace('<body', `<body id="${site.release}"`);
      if (file === 'service-worker.js')
        content = `${content}`.replace('"id":"', `"id":"${site.release}`);
      response
        .setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream')
        .end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  site.url = `http://127.0.0.1:${server.address().port}/dc/`;
  return site;
}

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('the site picks up a new release, and then works with no network', async ({ page }) => {
    const site = await host();
    const takenOver = () =>
      new Promise((done) =>
        navigator.serviceWorker?.addEventListener('controllerchange', () => done()),
      );
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    site.release = 'second';
    await page.addInitScript(`window.takenOver = (${takenOver})()`);
    await page.reload();
    await expect(page.locator('body')).toHaveId('second');
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
      await window.takenOver;
    });

    site.stop();
    await page.goto('about:blank');
    await page.goto(`${site.url}#example-2&beat=outcome&show=why`);
    await expect(page.locator('body')).toHaveId('second');
    await expectMatrix(page, LIMIT);
    await expect(page.getByRole('heading', { name: 'Why this limit' })).toBeVisible();
  });
});

test('the single file runs over file://, with its workers and font and nothing else', async ({
  page,
}) => {
  const file = pathToFileURL('dist/deferred-consumption.html').href;
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`${file}#example-2&beat=outcome&show=why`);
  await expectMatrix(page, LIMIT);
  await expect(page.getByRole('heading', { name: 'Why this limit' })).toBeVisible();
  expect(await page.evaluate(() => [...document.fonts].some((x) => x.status === 'loaded'))).toBe(
    true,
  );

  await page.goto(file + linkTo('1: a\n2: a', { step: '2' }).slice(2));
  await expectMatrix(page, ['1/2', '1/2']);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('points to a local file');
  expect(requests.filter((url) => !url.startsWith(file) && !/^(blob|data):/.test(url))).toEqual([]);
});

test('the site and the single file carry the licences of what they bundle', async ({ request }) => {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const file of ['licenses.txt', 'deferred-consumption.html']) {
    const text = await (await request.get(file)).text();
    for (const name of ['react', ...Object.keys(dependencies)])
      expect(text).toContain(`## ${name} `);
    expect(text).toContain('SIL OPEN FONT LICENSE');
  }
});
