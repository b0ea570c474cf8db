// A short run in Safari's engine, since students open links on iPhones. See docs/hosting.md.
/* global document, location, localStorage, URL */
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { preview } from 'vite';
import { eventually, startWebKit } from './driver.js';

const LIMIT = '0 1/3 2/3 1/3 1/3 1/3 2/3 1/3 0';
const TEXT_BOX = '//textarea[@id="problem-text"]';

let server, site, webkit;

before(async () => {
  server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'silent' });
  [site] = server.resolvedUrls.local;
  webkit = await startWebKit();
});

after(async () => {
  await server.close();
  await webkit?.quit();
});

/** Waits until what `read` finds in the page matches. */
const sees = (read, pattern) =>
  eventually(async () => assert.match(String(await webkit.evaluate(read)), pattern));
const seesWords = (pattern) => sees(() => document.body.innerText, pattern);
const seesText = (pattern) => sees(() => document.getElementById('problem-text').value, pattern);
const seesLimit = () =>
  sees(
    () => [...document.querySelectorAll('td[data-agent]')].map((x) => x.textContent).join(' '),
    new RegExp(`^${LIMIT}$`),
  );

test('an edited example reaches its outcome, a reload and another browser', async () => {
  await webkit.open(`${site}#example-2`);
  await webkit.press('Go to outcome');
  await seesLimit();
  await webkit.press('Text');
  await webkit.type(TEXT_BOX, '# edited');
  await webkit.reload();
  await seesText(/# edited/);
  await sees(() => location.hash, /beat=outcome&dc1=/);
  const link = await webkit.evaluate(() => (localStorage.clear(), location.href));
  await webkit.open(link);
  await seesLimit();
  await seesText(/# edited/);
});

test('a link that replaces the address is followed', async () => {
  await webkit.open(`${site}#example-2&step=3`);
  await webkit.press('Next');
  await sees(() => location.hash, /step=3&beat=choose/);
  await webkit.evaluate(() => location.replace('#strict'));
  await seesText(/Strict priorities/);
  await webkit.press('Next');
  await sees(() => location.hash, /^#strict&beat=choose$/);
});

test('an export has a preview, and its file a type', async () => {
  await webkit.open(`${site}#example-2&beat=outcome`);
  await seesLimit();
  await webkit.press('Export');
  await eventually(async () => assert((await webkit.pictureSize('//dialog//img')) > 10_000));
  await webkit.evaluate(() => {
    URL.createObjectURL = ({ type }) => ((document.body.dataset.type = type), 'data:,');
  });
  await webkit.click('//dialog//button[starts-with(normalize-space(), "Download")]');
  await sees(() => document.body.dataset.type, /^(text|image)\//);
  await webkit.photograph('export');
});

/** A window cannot be as narrow as a phone, but a frame can. */
async function openOnPhone(fragment, sandbox) {
  await webkit.open(`${site}licenses.txt`);
  await webkit.evaluate(
    (src, sandbox) => {
      const frame = Object.assign(document.createElement('iframe'), { width: 390, height: 720 });
      if (sandbox) frame.sandbox = sandbox;
      document.body.replaceChildren(Object.assign(frame, { src }));
    },
    site + fragment,
    sandbox,
  );
  await webkit.enterFrame();
}

test('a frame that is allowed only scripts starts', async () => {
  await openOnPhone('#example-2&beat=outcome', 'allow-scripts');
  await seesLimit();
});

/** Waits for these words and for a figure at rest, which must not be wider than the phone. */
async function fitsPhone(name, words) {
  await seesWords(words);
  await sees(() => document.querySelector('.plot svg, .bars svg') !== null, /true/);
  await sees(
    () =>
      !document.querySelector('[role=status] progress') && document.getAnimations().length === 0,
    /true/,
  );
  await sees(() => document.documentElement.scrollWidth <= 390, /true/);
  await webkit.photograph(name);
}

const SCREENS = {
  steps: ['#schools&step=2&beat=choose', /objects choose/],
  lens: ['#example-2&step=40', /Step 40/],
  why: ['#example-2&beat=outcome&show=why', /Why this limit/],
  fairness: ['#example-1&view=fairness', /Ordinally fair/],
  exercise: ['#example-1&predict=1', /Check/],
};

for (const [name, [fragment, words]] of Object.entries(SCREENS)) {
  test(`${fragment} fits a phone`, async () => {
    await openOnPhone(fragment);
    await fitsPhone(name, words);
  });
}

test('the course starts on a phone', async () => {
  await openOnPhone('#example-1');
  await webkit.click('//a[contains(., "the course")]');
  await sees(() => location.hash, /lesson=/);
  for (let page = 1; page < 4; page++) await webkit.press('Continue');
  await fitsPhone('course', /4 of \d/);
});

test('homework is answered on a phone, and is there when its link is opened again', async () => {
  await webkit.open(`${site}#example-1`);
  await seesWords(/Step 1/);
  for (const name of ['Share', 'Homework']) await webkit.press(name);
  await seesWords(/12 questions/);
  const link = await webkit.evaluate(() => document.querySelector('dialog textarea').value);
  await openOnPhone(new URL(link).hash);
  await webkit.type('//input[@name="name"]', 'Ana');
  await webkit.press('Start');
  await webkit.click('//input[starts-with(@aria-label, "1,")]');
  await webkit.press('Check');
  await seesWords(/Right\./);
  await openOnPhone(new URL(link).hash);
  await webkit.click('//input[@aria-label="b"]');
  await fitsPhone('homework', /Question 2 of 12/);
});
