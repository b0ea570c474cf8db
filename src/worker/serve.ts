import { InputError } from '../formats/input-error.ts';
import type { Reply, Request } from './messages.ts';
import { fromWire, toWire } from './wire.ts';

const PROGRESS_INTERVAL = 100;
let lastReport = 0;

const reply = (message: Reply) => postMessage(message);

/** Reports how far the running task has come. Cheap enough to call in a loop. */
export function progress(done: number, total?: number): void {
  if (performance.now() - lastReport < PROGRESS_INTERVAL) return;
  lastReport = performance.now();
  reply({ progress: { done, total } });
}

/** Makes this worker answer calls to the given functions. */
export function answerCalls(tasks: Record<string, (...args: never[]) => unknown>): void {
  let first: unknown;
  addEventListener('message', async ({ data }: MessageEvent<Request>) => {
    lastReport = performance.now();
    const args = data.sameText ? [first, ...data.args] : data.args;
    [first] = args;
    try {
      reply({ value: toWire(await tasks[data.task](...(fromWire(args) as never[]))) });
    } catch (error) {
      const failure = error instanceof Error ? error.message : String(error);
      if (!(error instanceof InputError)) reply({ failure });
      else reply({ failure, input: { place: error.place, reason: error.reason } });
    }
  });
}
