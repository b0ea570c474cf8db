// The live workers. Connections borrow one for each call, so a small problem needs a single worker
// of each script, and a second starts only beside a long task.

export type Script = new () => Worker;

/** A live worker. */
export interface Thread {
  script: Script;
  worker: Worker;
  /** When it was given back, or null while it is borrowed. */
  idleSince: number | null;
  /** It is never released for being idle. */
  stays?: boolean;
  /** The first argument of its last call. */
  lastFirst?: unknown;
}

/**
 * How long a call waits for a busy worker, which is about what a new one takes to start. It is
 * counted in ticks, so that the time in which the page itself is too busy to hear counts as one.
 */
const PATIENCE = { ticks: 4, each: 20 };
const LONGEST_IDLE = 30_000;
const MOST_IDLE = 3;

let threads: Thread[] = [];
const waiting = new Set<{ script: Script; take(thread: Thread): void }>();

/** An idle worker to oneself. The `last` one borrowed comes first: it remembers what it computed. */
export function borrowIdle(script: Script, last?: Thread): Thread | undefined {
  const idle = threads.filter((thread) => thread.script === script && thread.idleSince !== null);
  const thread = idle.find((candidate) => candidate === last) ?? idle.at(0);
  if (thread) thread.idleSince = null;
  return thread;
}

function nextGivenBack(script: Script): Promise<Thread | null> {
  return new Promise((resolve) => {
    const waiter = { script, take: resolve };
    waiting.add(waiter);
    (function wait(ticks: number) {
      if (ticks > 0) setTimeout(wait, PATIENCE.each, ticks - 1);
      else if (waiting.delete(waiter)) resolve(null);
    })(PATIENCE.ticks);
  });
}

/** When none is idle: a busy worker if it is soon done, or else a new one. */
export async function borrowAnother(script: Script): Promise<Thread> {
  const hasBusy = threads.some((thread) => thread.script === script);
  const given = hasBusy && (await nextGivenBack(script));
  if (given) return given;
  const thread = { script, worker: new script(), idleSince: null };
  threads.push(thread);
  return thread;
}

export function giveBack(thread: Thread): void {
  const waiter = [...waiting].find(({ script }) => script === thread.script);
  if (waiter) {
    waiting.delete(waiter);
    return waiter.take(thread);
  }
  thread.idleSince = performance.now();
  releaseIdle();
}

export function terminate(thread: Thread): void {
  thread.worker.terminate();
  threads = threads.filter((other) => other !== thread);
}

let nextRelease: ReturnType<typeof setTimeout> | undefined;

/** Ends the workers that have been idle too long, and the longest idle of too many. */
function releaseIdle(): void {
  const idle = threads.filter(({ idleSince }) => idleSince !== null);
  const spare = idle.filter(({ stays }) => !stays).sort((x, y) => x.idleSince! - y.idleSince!);
  let excess = idle.length - MOST_IDLE;
  clearTimeout(nextRelease);
  for (const thread of spare) {
    const left = thread.idleSince! + LONGEST_IDLE - performance.now();
    if (excess-- <= 0 && left > 0) {
      nextRelease = setTimeout(releaseIdle, left);
      return;
    }
    terminate(thread);
  }
}
