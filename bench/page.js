// Measures the production build in Chromium, and prints a Markdown table.
//   node bench/page.js [--against FOLDER] [first] [next] [edit] [large] [memory]
// FOLDER is another checkout, built. Each build is served by its own command's server.
/* global document, window, HTMLTextAreaElement, Event */
import { spawn } from 'node:child_process';
import console from 'node:console';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import process from 'node:process';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { runnerImport } from 'vite';
import { printProblem } from '../lib/formats/text/print.js';
import { launchOptions } from '../scripts/browser.js';
import { instrument } from './in-page.js';
import { median } from './measure.js';
import { district } from './problems.js';

// Links are no part of the library.
const { printLink } = (await runnerImport('./src/formats/links/link.ts')).module;
const { pack } = (await runnerImport('./src/formats/links/pack.ts')).module;

const SLOW_PHONE = {
  viewport: { width: 390, height: 844 },
  cpu: { rate: 4 },
  network: { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 },
};

const { values, positionals } = parseArgs({
  options: { against: { type: 'string' } },
  allowPositionals: true,
});

async function served(folder) {
  const server = spawn(process.execPath, [join(folder, 'lib/cli/main.js'), '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.on('exit', () => server.kill());
  const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
  return { server, url };
}

const sites = await Promise.all([values.against, '.'].filter(Boolean).map(served));
const browser = await chromium.launch(await launchOptions());
const caseText = (name) => readFileSync(`test/cases/${name}.txt`, 'utf8');
const report = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** One at a time, so that no build is measured while another works. */
async function inTurn(items, act) {
  const results = [];
  for (const item of items) results.push(await act(item));
  return results;
}

/** Each item's results. They take turns, so that a busy machine slows all alike. */
async function rounds(count, items, act) {
  const all = await inTurn(Array(count).keys(), (round) => inTurn(items, (x) => act(x, round)));
  return items.map((_, index) => all.map((results) => results[index]));
}

async function newPage(viewport) {
  const page = await browser.newPage({ viewport, serviceWorkers: 'block' });
  // This only ends a hang.
  page.setDefaultTimeout(300_000);
  await page.addInitScript(instrument);
  return page;
}

async function opened({ url }, text, settings = {}) {
  const page = await newPage({ width: 1280, height: 720 });
  await page.goto(url + printLink({ packed: pack({ text, notes: {} }), settings }));
  await page.getByRole('table').first().waitFor();
  await page.waitForTimeout(500);
  return page;
}

async function firstBars({ url }) {
  const page = await newPage(SLOW_PHONE.viewport);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', SLOW_PHONE.network);
  await devtools.send('Emulation.setCPUThrottlingRate', SLOW_PHONE.cpu);
  await page.goto(`${url}#example-2`, { waitUntil: 'commit' });
  const time = await page.evaluate(() => window.firstBars);
  await page.close();
  return time;
}

const pressNext = (page) =>
  page.evaluate(() =>
    window.untilPainted('.stage h2', () => document.querySelector('.next').click()),
  );

async function sample(label, text, settings, action) {
  const pages = await inTurn(sites, (site) => opened(site, text, settings));
  const runs = await rounds(21, pages, (page, round) =>
    page.waitForTimeout(150).then(() => action(page, round)),
  );
  const middle = (all, key) => median(all.map((run) => run[key]));
  report(
    label,
    ...runs.map((x) => `${middle(x, 'time').toFixed(1)} ms, in frame ${middle(x, 'frames')}`),
  );
  await inTurn(pages, (page) => page.close());
}

const next = (label, name, step) =>
  sample(`Next, ${label}`, caseText(name), { step: String(step) }, pressNext);

function edit(label, name, from, to) {
  const texts = [caseText(name).replace(from, to), caseText(name)];
  const type = (text) =>
    window.untilPainted('.matrix tbody', () => {
      const box = document.getElementById('problem-text');
      Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value').set.call(box, text);
      box.dispatchEvent(new Event('input', { bubbles: true }));
    });
  return sample(
    `An edit to its new outcome, ${label}`,
    texts[1],
    { beat: 'outcome' },
    (page, round) => page.evaluate(type, texts[round % 2]),
  );
}

/** The longest task during each action on a district of 10,000. */
async function longestTasks(site) {
  const page = await opened(site, caseText('example-1'));
  const path = join(mkdtempSync(join(tmpdir(), 'bench-')), 'district.txt');
  writeFileSync(path, printProblem(district(10_000, 100, 12)(1)));
  await page.evaluate(() => window.longTasks.splice(0));
  const press = (name) => page.locator('button', { hasText: name }).first().dispatchEvent('click');
  const settle = () =>
    page
      .waitForTimeout(1500)
      .then(() => page.locator('.view progress').first().waitFor({ state: 'hidden' }));
  const actions = {
    importing: async () => {
      await press('Import');
      await page.locator('[type=file]').setInputFiles(path);
      await page.locator('dialog', { hasText: '10,000 agents' }).waitFor();
      await press('Open the problem');
      await page.locator('.matrix.windowed').waitFor();
    },
    'ten beats': async () => {
      for (let beat = 0; beat < 10; beat++)
        await pressNext(page).then(() => page.waitForTimeout(200));
    },
    'the outcome': () => press('Go to outcome'),
    'a search': () => page.locator('[type=search]').fill('pupil 9876'),
    'by agent': () => press('By agent'),
    'the overview': () => press('Overview'),
    'an edit': () =>
      page
        .locator('.chip')
        .first()
        .press('Enter')
        .then(() => page.keyboard.press('ArrowRight')),
    Fairness: () => press('Fairness'),
    Division: () =>
      press('Division').then(() => page.locator('.view select').first().selectOption('eps')),
  };
  const longest = {};
  for (const [name, action] of Object.entries(actions)) {
    await action();
    await settle();
    longest[name] = Math.max(0, ...(await page.evaluate(() => window.longTasks.splice(0))));
  }
  rmSync(dirname(path), { recursive: true });
  await page.close();
  return longest;
}

async function heaps(site) {
  const page = await opened(site, caseText('example-2'));
  const devtools = await page.context().newCDPSession(page);
  const sizes = [];
  for (const beats of [200, 1800]) {
    for (let beat = 0; beat < beats; beat++) await pressNext(page);
    await devtools.send('HeapProfiler.collectGarbage');
    sizes.push(`${((await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6).toFixed(1)} MB`);
  }
  await page.close();
  return sizes.join(', ');
}

const SECTIONS = {
  async first() {
    const times = await rounds(5, sites, firstBars);
    report(
      'First bars of Example 2 on a slow phone',
      ...times.map((x) => `${(median(x) / 1000).toFixed(2)} s`),
    );
  },
  async next() {
    await next('Example 2 from step 1', 'example-2', 1);
    await next('Example 2 from step 1,000', 'example-2', 1000);
    await next('12×12 from step 1', 'twelve', 1);
  },
  async edit() {
    await edit('3×3', 'example-2', '3: a > b > c', '3: a > c > b');
    await edit('12×12', 'twelve', 's1: o6 > o5', 's1: o5');
  },
  async large() {
    const builds = await inTurn(sites, longestTasks);
    for (const name of Object.keys(builds[0])) {
      const times = builds.map((x) => (x[name] ? `${Math.round(x[name])} ms` : 'under 50 ms'));
      report(`Longest task at 10,000 agents: ${name}`, ...times);
    }
  },
  async memory() {
    report(
      'The page’s heap after 100 and 1,000 steps of Example 2',
      ...(await inTurn(sites, heaps)),
    );
  },
};

report('What', ...(values.against ? [values.against] : []), 'This build');
report('---', ...sites.map(() => '---'));
await inTurn(positionals.length > 0 ? positionals : Object.keys(SECTIONS), (x) => SECTIONS[x]());
await browser.close();
for (const { server } of sites) server.kill();
