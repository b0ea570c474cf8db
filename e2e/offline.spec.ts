// The service worker on awkward hosts, the single file, and frames.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { host } from './host.ts';
import { button, expect, expectMatrix, linkTo, test } from './support.ts';

const LIMIT = ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0'];

/** Installs the host's service worker, and says how that ended: `activated` or `redundant`. */
const install = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.register('service-worker.js');
    if (!registration.installing) await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!['activated', 'redundant'].includes(worker.state)) {
      await new Promise((changed) => (worker.onstatechange = changed));
    }
    return worker.state;
  });

async function expectWhole(page, site, release) {
  await page.goto('about:blank');
  await page.goto(`${site.url}#example-2&beat=outcome&view=fairness`);
  await expect(page.locator('body')).toHaveId(release);
  await expect(page.getByRole('table').first()).toBeVisible();
  await button(page, 'Steps').click();
  await expectMatrix(page, LIMIT);
}

test.describe('the service worker', () => {
  test.use({ serviceWorkers: 'allow' });
  let site;
  test.beforeEach(async () => (site = await host()));
  test.afterEach(() => site.stop());

  test('brings a new release, and needs no network, on a host that redirects', async ({ page }) => {
    site.redirectsIndex = true;
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    site.release = 'second';
    await page.reload();
    await expect(page.locator('body')).toHaveId('second');
    expect(await install(page)).toBe('activated');
    expect(await page.evaluate(() => fetch('icon.svg').then((x) => x.text()))).toContain('second');
    site.stop();
    await expectWhole(page, site, 'second');
  });

  test('fills its cache again once that has been deleted', async ({ page }) => {
    await page.goto(site.url);
    await install(page);
    await page.evaluate(async () => caches.delete((await caches.keys())[0]));
    await page.reload();
    await expect
      .poll(() => page.evaluate(async () => !!(await caches.match('index.html'))))
      .toBe(true);
    // A network that never answers.
    site.stallsPage = true;
    await expectWhole(page, site, 'first');
  });

  test('stores no page in place of a script, and gets over version 1.0 having done so', async ({
    page,
  }) => {
    Object.assign(site, { lacks: 'FairnessView', hasReleasedWorker: true });
    await page.goto(site.url);
    expect(await install(page)).toBe('activated');
    Object.assign(site, { release: 'second', hasReleasedWorker: false });
    expect(await install(page)).toBe('redundant');
    site.lacks = null;
    expect(await install(page)).toBe('activated');
    site.stop();
    await expectWhole(page, site, 'second');
  });
});

test('a frame that is allowed only scripts runs the site, forms and all', async ({ page }) => {
  const site = await host();
  await page.goto(`${site.url}sandboxed.html`);
  const frame = page.frameLocator('iframe');
  await expectMatrix(frame, LIMIT);
  await button(frame, 'Edit object a').click();
  await frame.getByLabel('Name').fill('Hall');
  await page.keyboard.press('Enter');
  await expect(button(frame, 'Edit object Hall')).toBeVisible();
  site.stop();
});

test('the single file runs over file://, with its workers and font and nothing else', async ({
  page,
}) => {
  const file = pathToFileURL('dist/deferred-consumption.html').href;
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`${file}#example-2&beat=outcome&view=fairness`);
  await expect(page.getByRole('table').first()).toBeVisible();
  await button(page, 'Steps').click();
  await expectMatrix(page, LIMIT);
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
