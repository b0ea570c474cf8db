import { InputError } from '../formats/input-error.ts';
import type { PackedSchedule, Reply, Request } from './messages.ts';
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

/** The running call's first argument, and what came with it. */
let current: { first?: unknown; schedule?: PackedSchedule } = {};

/** DC's outcome, if the running call is about this text and another worker has solved it. */
export const receivedSchedule = (source: string): PackedSchedule | undefined =>
  source === current.first ? current.schedule : undefined;

/** Hands DC's outcome to the page for the other workers, if the running call is about this text. */
export function shareSchedule(source: string, pack: () => PackedSchedule): void {
  if (source === current.first) reply({ schedule: pack() });
}

/** Makes this worker answer calls to the given functions. */
export function answerCalls(tasks: Record<string, (...args: never[]) => unknown>): void {
  addEventListener('message', async ({ data }: MessageEvent<Request>) => {
    lastReport = performance.now();
    const args = data.sameText ? [current.first, ...data.args] : data.args;
    current = { first: args[0], schedule: data.schedule };
    try {
      reply({ value: toWire(await tasks[data.task](...(fromWire(args) as never[]))) });
    } catch (error) {
      const failure = error instanceof Error ? error.message : String(error);
      if (!(error instanceof InputError)) reply({ failure });
      else reply({ failure, input: { place: error.place, reason: error.reason } });
    }
  });
}
