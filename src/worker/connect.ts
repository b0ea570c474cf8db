import { InputError } from '../formats/input-error.ts';
import type { Progress, Reply, Request } from './messages.ts';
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
  request: Request;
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

export function connect<T>(TaskWorker: new () => Worker): Connection<T> {
  const queue: Job[] = [];
  let worker: Worker | null = null;
  let running: Job | null = null;
  // Copying a large problem's text for every call would hold up the page.
  let lastFirst: unknown;

  function finish(settle?: (job: Job) => void) {
    const job = running;
    running = null;
    if (job && !job.signal?.aborted) settle?.(job);
    startNext();
  }

  function stop(settle?: (job: Job) => void) {
    worker?.terminate();
    worker = null;
    lastFirst = undefined;
    finish(settle);
  }

  const fail = () => stop((job) => job.reject(new Error(BROKEN)));

  function receive(event: MessageEvent<Reply>) {
    const start = performance.now();
    const { data } = event;
    if ('progress' in data) {
      if (!running?.signal?.aborted) running?.onProgress?.(data.progress);
    } else if ('value' in data) {
      finish((job) => job.resolve(unpacked(data.value, start)));
    } else {
      const { failure, input } = data;
      finish((job) =>
        job.reject(input ? new InputError(input.place, input.reason) : new Error(failure)),
      );
    }
  }

  function startNext() {
    if (running) return;
    while (queue[0]?.signal?.aborted) queue.shift();
    running = queue.shift() ?? null;
    if (!running) return;
    try {
      worker ??= Object.assign(new TaskWorker(), { onmessage: receive, onerror: fail });
      const { task, args } = running.request;
      const sameText = typeof args[0] === 'string' && args[0] === lastFirst;
      lastFirst = args[0];
      worker.postMessage({ task, args: args.slice(Number(sameText)), sameText } satisfies Request);
    } catch {
      fail();
    }
  }

  return {
    call: (task, args, options = {}) =>
      new Promise((resolve, reject) => {
        const job = { request: { task, args }, resolve, reject, ...options } as Job;
        options.signal?.addEventListener('abort', () => {
          if (running === job) setTimeout(() => running === job && stop(), GRACE);
        });
        queue.push(job);
        startNext();
      }),
  };
}
