import { InputError } from '../formats/input-error.ts';
import type { PackedSchedule, Progress, Reply, Request } from './messages.ts';
import {
  type Script,
  type Thread,
  borrowAnother,
  borrowIdle,
  giveBack,
  terminate,
} from './pool.ts';
import { fromWire } from './wire.ts';

export type Args<F> = F extends (...args: infer A) => unknown ? A : never;
export type Value<F> = F extends (...args: never[]) => infer V ? Awaited<V> : never;

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Runs a worker's tasks one at a time. An aborted call never settles. */
export interface Connection<T> {
  call<K extends keyof T & string>(
    task: K,
    args: Args<T[K]>,
    options?: CallOptions,
  ): Promise<Value<T[K]>>;
}

interface Job extends CallOptions {
  task: string;
  args: unknown[];
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** How long an aborted task may run on. Most end sooner than a new worker could start. */
const GRACE = 150;
const SLOW_TO_UNPACK = 8;

const BROKEN =
  'The background worker stopped or could not start. Try again, or reload the page: your problem is kept.';

const isSlowSince = (start: number) => performance.now() - start > SLOW_TO_UNPACK;
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** A large result is copied, unpacked and rendered in three tasks, so that the page answers between. */
async function unpacked(wire: unknown, copyStart: number): Promise<unknown> {
  if (isSlowSince(copyStart)) await nextTask();
  const start = performance.now();
  const value = fromWire(wire);
  if (isSlowSince(start)) await nextTask();
  return value;
}

/** DC's outcome for the last problem that any worker solved. It goes with every call about it. */
let solved: { source: unknown; schedule: PackedSchedule } | undefined;

function requestFor(thread: Thread, { task, args }: Job): Request {
  const [first] = args;
  // Copying a large problem's text for every call would hold up the page.
  const sameText = typeof first === 'string' && first === thread.lastFirst;
  thread.lastFirst = first;
  const schedule = solved?.source === first ? solved?.schedule : undefined;
  return { task, args: args.slice(Number(sameText)), sameText, schedule };
}

/** Settles the job, and then gives the worker back, or ends it if it broke or was cut short. */
function runOn(thread: Thread, job: Job): Promise<void> {
  return new Promise((done) => {
    const { signal } = job;
    let grace: ReturnType<typeof setTimeout> | undefined;
    const cutShort = () => (grace = setTimeout(() => finish(terminate), GRACE));

    function finish(dispose: (thread: Thread) => void, settle?: () => void) {
      clearTimeout(grace);
      signal?.removeEventListener('abort', cutShort);
      Object.assign(thread.worker, { onmessage: null, onerror: null });
      dispose(thread);
      if (!signal?.aborted) settle?.();
      done();
    }

    const fail = () => finish(terminate, () => job.reject(new Error(BROKEN)));

    function receive(event: MessageEvent<Reply>) {
      const start = performance.now();
      const { data } = event;
      if ('progress' in data) {
        if (!signal?.aborted) job.onProgress?.(data.progress);
      } else if ('schedule' in data) {
        solved = { source: job.args[0], schedule: data.schedule };
      } else if ('value' in data) {
        finish(giveBack, () => job.resolve(unpacked(data.value, start)));
      } else {
        const { failure, input } = data;
        const error = input ? new InputError(input.place, input.reason) : new Error(failure);
        finish(giveBack, () => job.reject(error));
      }
    }

    if (signal?.aborted) return finish(giveBack);
    signal?.addEventListener('abort', cutShort);
    Object.assign(thread.worker, { onmessage: receive, onerror: fail });
    try {
      thread.worker.postMessage(requestFor(thread, job));
    } catch {
      fail();
    }
  });
}

/** With `stays`, the worker that answered last is not released, however long it is idle. */
export function connect<T>(script: Script, { stays = false } = {}): Connection<T> {
  /** The first is running. */
  const queue: Job[] = [];
  let last: Thread | undefined;

  async function run(job: Job) {
    if (job.signal?.aborted) return;
    const thread = borrowIdle(script, last) ?? (await borrowAnother(script).catch(() => null));
    if (!thread) return job.reject(new Error(BROKEN));
    if (stays && last) last.stays = false;
    if (stays) thread.stays = true;
    last = thread;
    await runOn(thread, job);
  }

  async function runAll() {
    for (; queue.length > 0; queue.shift()) await run(queue[0]);
  }

  return {
    call: (task, args, options) =>
      new Promise((resolve, reject) => {
        // It is posted at once if it can be, so that the worker computes while the page renders.
        if (queue.push({ task, args, resolve, reject, ...options } as Job) === 1) void runAll();
      }),
  };
}
