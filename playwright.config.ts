import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.js';

const port = Number(process.env.PORT ?? 4317);
// The tests run on the production build, and under a sub-path, as a course page would serve it.
const baseURL = `http://127.0.0.1:${port}/course/dc/`;

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  retries: 0,
  // These only end a hang. A busy machine can take ten times as long as an idle one.
  timeout: 120_000,
  expect: { timeout: 40_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    // A failure leaves its steps and log, and a picture. Snapshots of every step cost too much.
    trace: { mode: 'retain-on-failure', snapshots: false, screenshots: false, sources: false },
    screenshot: 'only-on-failure',
    // A page lives for seconds, so optimizing its code costs more than it saves.
    launchOptions: {
      ...(await launchOptions()),
      args: ['--disable-gpu', '--js-flags=--no-opt --no-maglev'],
    },
  },
  webServer: {
    command: `vite preview --host 127.0.0.1 --port ${port} --strictPort --base /course/dc/`,
    url: baseURL,
  },
});
