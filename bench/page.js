// Measures the production build in Chromium, and prints a Markdown table.
/* global document, requestAnimationFrame, MessageChannel, performance, PerformanceObserver, window, HTMLTextAreaElement, Event */
import console from 'node:console';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { printLink } from '../lib/formats/links/link.js';
import { pack } from '../lib/formats/links/pack.js';
import { printProblem } from '../lib/formats/text/print.js';
import { launchOptions } from '../scripts/browser.js';
import { median } from './measure.js';
import { district } from './problems.js';

const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'silent' });
const browser = await chromium.launch(await launchOptions());
const caseText = (name) => readFileSync(`test/cases/${name}.txt`, 'utf8');
const report = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const ms = (values) => `${median(values).toFixed(1)} ms`;

async function opened(text, settings = {}) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
  });
  await page.addInitScript(() => {
    window.longTasks = [];
    new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map((x) => x.duration)),
    ).observe({ type: 'longtask' });
    // Acts at the start of a frame, and counts the frames until one is painted with a change.
    window.untilPainted = (selector, act) =>
      new Promise((resolve) => {
        const read = () => document.querySelector(selector).textContent;
        const before = read();
        let [frames, start] = [0, 0];
        requestAnimationFrame(async function frame() {
          if (frames++ === 0) {
            start = performance.now();
            await act();
          }
          if (read() === before) return requestAnimationFrame(frame);
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve({ frames, time: performance.now() - start });
          port2.postMessage(null);
        });
      });
  });
  await page.goto(
    server.resolvedUrls.local[0] + printLink({ packed: pack({ text, notes: {} }), settings }),
  );
  await page.getByRole('table').waitFor();
  await page.waitForTimeout(500);
  return page;
}

const pressNext = (page) =>
  page.evaluate(() =>
    window.untilPainted('.stage h2', () => document.querySelector('.next').click()),
  );

async function sample(label, page, action) {
  const runs = [];
  for (let run = 0; run < 21; run++) {
    runs.push(await action(run));
    await page.waitForTimeout(150);
  }
  report(label, `${ms(runs.map((x) => x.time))}, in frame ${median(runs.map((x) => x.frames))}`);
  await page.close();
}

async function next(label, name, step) {
  const page = await opened(caseText(name), { step: String(step) });
  await sample(`Next, ${label}`, page, () => pressNext(page));
}

async function edit(label, name, from, to) {
  const texts = [caseText(name).replace(from, to), caseText(name)];
  const page = await opened(texts[1], { beat: 'outcome' });
  const type = (text) =>
    window.untilPainted('.matrix tbody', () => {
      const box = document.getElementById('problem-text');
      Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value').set.call(box, text);
      box.dispatchEvent(new Event('input', { bubbles: true }));
    });
  await sample(`An edit to its new outcome, ${label}`, page, (run) =>
    page.evaluate(type, texts[run % 2]),
  );
}

async function large() {
  const page = await opened(caseText('example-1'));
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
  for (const [name, action] of Object.entries(actions)) {
    await action();
    await settle();
    const longest = Math.max(0, ...(await page.evaluate(() => window.longTasks.splice(0))));
    report(
      `Longest task at 10,000 agents: ${name}`,
      longest ? `${Math.round(longest)} ms` : 'under 50 ms',
    );
  }
  rmSync(dirname(path), { recursive: true });
  await page.close();
}

async function memory() {
  const page = await opened(caseText('example-2'));
  const devtools = await page.context().newCDPSession(page);
  const heaps = [];
  for (const beats of [200, 1800]) {
    for (let beat = 0; beat < beats; beat++) await pressNext(page);
    await devtools.send('HeapProfiler.collectGarbage');
    heaps.push(`${((await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6).toFixed(1)} MB`);
  }
  report('The page’s heap after 100 and 1,000 steps of Example 2', heaps.join(', '));
  await page.close();
}

report('What', 'Measured');
report('---', '---');
await next('Example 2 from step 1', 'example-2', 1);
await next('Example 2 from step 1,000', 'example-2', 1000);
await next('12×12 from step 1', 'twelve', 1);
await edit('3×3', 'example-2', '3: a > b > c', '3: a > c > b');
await edit('12×12', 'twelve', 's1: o6 > o5', 's1: o5');
await large();
await memory();
await browser.close();
await server.close();
