import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let connect, workers;

/** Workers that answer only when the test says so. */
const script = () =>
  class {
    requests = [];
    ended = false;
    constructor() {
      workers.push(this);
    }
    postMessage = (request) => this.requests.push(request);
    terminate = () => (this.ended = true);
    async say(data) {
      this.onmessage({ data });
      await pass(0);
    }
  };

const pass = (time) => vi.advanceTimersByTimeAsync(time);
const alive = () => workers.filter(({ ended }) => !ended);

/** Makes a call, and returns a record of how it stands. */
async function call(connection, args = ['text'], options = {}) {
  const result = {};
  connection.call('task', args, options).then(
    (value) => (result.value = value),
    (error) => (result.error = error),
  );
  await pass(0);
  return result;
}

beforeEach(async () => {
  workers = [];
  vi.resetModules();
  ({ connect } = await import('../../src/worker/connect.ts'));
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
  vi.resetModules();
});

test('calls run in turn, with their progress, and a text is sent once', async () => {
  const connection = connect(script());
  const onProgress = vi.fn();
  const first = await call(connection, ['text', 1], { onProgress });
  const second = await call(connection, ['text', 2]);
  const [worker] = workers;
  expect(worker.requests).toMatchObject([{ args: ['text', 1] }]);
  await worker.say({ progress: { done: 3 } });
  await worker.say({ value: 'one' });
  expect(worker.requests[1]).toMatchObject({ args: [2], sameText: true });
  await worker.say({ failure: 'No', input: { place: { line: 2, column: 1 }, reason: 'no.' } });
  expect(onProgress.mock.calls).toEqual([[{ done: 3 }]]);
  expect(first.value).toBe('one');
  expect(second.error).toMatchObject({ name: 'InputError', place: { line: 2 } });
});

test('connections share a worker, unless its task is long', async () => {
  const shared = script();
  const [one, other] = [connect(shared), connect(shared)];
  await call(one);
  await call(other);
  await workers[0].say({ value: 1 });
  expect(workers.map(({ requests }) => requests.length)).toEqual([2]);

  const held = await call(one);
  await pass(100);
  await workers[1].say({ value: 3 });
  expect(held.value).toBe(3);
  await workers[0].say({ value: 2 });
  // Each goes back to the worker that remembers its work.
  await call(one);
  expect(workers.map(({ requests }) => requests.length)).toEqual([2, 2]);
});

test('an aborted call never settles, and ends its worker only if it runs on', async () => {
  const connection = connect(script());
  const [quick, queued, slow] = [0, 1, 2].map(() => new AbortController());
  const results = [];
  for (const { signal } of [quick, queued, slow]) {
    results.push(await call(connection, ['text'], { signal }));
  }
  const next = await call(connection);
  quick.abort();
  queued.abort();
  await workers[0].say({ value: 1 });
  await pass(1000);
  expect(alive().map(({ requests }) => requests.length)).toEqual([2]);

  slow.abort();
  await pass(1000);
  expect(alive()).toEqual([workers[1]]);
  expect(workers[1].requests).toMatchObject([{ args: ['text'] }]);
  await workers[1].say({ value: 4 });
  expect([...results, next]).toEqual([{}, {}, {}, { value: 4 }]);
});

test('a worker that breaks or cannot start fails its call, and the next has a new one', async () => {
  const connection = connect(script());
  const broken = await call(connection);
  workers[0].onerror();
  await call(connection);
  expect(broken.error.message).toMatch(/stopped or could not start/);
  expect(alive()).toEqual([workers[1]]);

  const barred = connect(function () {
    throw new DOMException('No', 'SecurityError');
  });
  expect((await call(barred)).error.message).toMatch(/could not start/);
});

test('three idle workers live at most, for half a minute, but for one that stays', async () => {
  for (const stays of [true, false, false, false, false]) {
    await call(connect(script(), { stays }));
    await workers.at(-1).say({ value: 1 });
    await pass(1000);
  }
  expect(alive()).toEqual([workers[0], workers[3], workers[4]]);
  await call(connect(script()));
  await pass(30_000);
  expect(alive()).toEqual([workers[0], workers[5]]);
});
