import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { workerScript } from '../support/workers.ts';

const caseText = (name) => readFileSync(`test/cases/${name}.txt`, 'utf8');
const script = workerScript(() => import('../../src/worker/run.worker.ts'));
const asked = () => new Set(script.log.requests.splice(0).map(({ task }) => task));
let app;

beforeAll(async () => {
  vi.resetModules();
  vi.doMock('../../src/worker/run.worker.ts?worker', () => ({ default: script }));
  app = {
    ...(await import('../../src/state/run.ts')),
    ...(await import('../../src/state/session.ts')),
    ...(await import('../../src/state/settings.ts')),
    ...(await import('../../src/state/dialogs.ts')),
    ...(await import('../../src/state/opening.ts')),
    ...(await import('../../src/state/editing.ts')),
  };
  app.followRun();
});
afterAll(() => {
  vi.doUnmock('../../src/worker/run.worker.ts?worker');
  vi.unstubAllGlobals();
  vi.resetModules();
});
beforeEach(() => void asked());

/** Waits for a store's state to pass a test, and returns that state. */
const until = (store, passes) =>
  new Promise((resolve) => {
    const stop = store.subscribe(look);
    function look(state) {
      if (!passes(state)) return;
      stop();
      resolve(state);
    }
    look(store.getState());
  });
const run = (passes) => until(app.useRun, passes);
const open = (text, settings) => app.openExample({ text }, settings);

test('the frame follows the cursor, at once for what is known', async () => {
  open(caseText('example-2'), { step: '40' });
  await run(({ frame }) => frame?.step?.number === 40 && frame.survey);
  app.changeSettings({ beat: 'choose' });
  expect(app.useRun.getState().frame).toMatchObject({ beat: 'choose', step: { number: 40 } });
  app.changeSettings({ beat: 'outcome' });
  expect(app.useRun.getState().frame.outcome.terminates).toBe(false);
});

test('a cursor past the end of the run goes to its last step', async () => {
  open('1: a > b\n2: a > b', { step: '9' });
  const { frame } = await run(({ length, frame }) => length && frame?.step?.number === length);
  expect([frame.step.number, app.useSettings.getState().step]).toEqual([2, '2']);
});

test('the parts of a frame belong to one problem, however quickly that changes', async () => {
  const frames = [];
  const stop = app.useRun.subscribe(({ frame }) => frames.push(frame));
  for (const name of ['twelve', 'example-1', 'capacities']) {
    app.typeText(caseText(name));
    await until(app.useSession, ({ source }) => source === caseText(name));
  }
  await run(({ frame }) => frame?.source === caseText('capacities') && frame.survey);
  stop();
  for (const { problem, step, outcome } of frames.filter(Boolean)) {
    expect(step.assignment).toHaveLength(problem.agents.length);
    expect(outcome.allocation).toHaveLength(problem.agents.length);
  }
});

test('another view computes nothing of the run, but for what the handout needs', async () => {
  app.changeSettings({ view: 'fairness' });
  open(caseText('example-1'), { view: 'fairness' });
  await until(app.useSession, ({ source }) => source === caseText('example-1'));
  expect(app.useRun.getState()).toMatchObject({ frame: null, outcome: { status: 'idle' } });

  app.openDialog({ name: 'export' });
  await run(({ length }) => length);
  app.closeDialog();
  expect(asked()).toEqual(new Set(['read', 'outcome', 'survey']));

  app.changeSettings({ view: null });
  await run(({ frame }) => frame?.step.number === 1);
  expect(asked()).toEqual(new Set(['step']));
});

test('a problem that DC is not defined for has no run', async () => {
  open('1: a ~ b');
  await until(app.useSession, ({ source }) => source === '1: a ~ b');
  expect(app.useRun.getState()).toMatchObject({ frame: null, outcome: { status: 'idle' } });
});
