import { vi } from 'vitest';

/**
 * A worker script for tests without a browser. Each of its workers loads its own copy of the
 * modules, as a real one does, and messages are cloned. `log` hears what the page asks and is told.
 */
export function workerScript(load) {
  const log = { started: 0, alive: 0, requests: [], replies: [] };
  class Script {
    static log = log;
    #ended = false;
    #listener = loaded(load);

    constructor() {
      log.started++;
      log.alive++;
    }

    postMessage(request) {
      log.requests.push(request);
      const data = structuredClone(request);
      const reply = (message) => {
        log.replies.push(message);
        const data = structuredClone(message);
        queueMicrotask(() => this.#ended || this.onmessage?.({ data }));
      };
      void inTurn(async () => {
        vi.stubGlobal('postMessage', reply);
        await (
          await this.#listener
        )({ data });
      });
    }

    terminate() {
      this.#ended = true;
      log.alive--;
    }
  }
  return Script;
}

// The workers share this thread's globals, so they take turns.
let turns = Promise.resolve();
const inTurn = (act) => (turns = turns.then(act));

const loaded = (load) =>
  inTurn(async () => {
    let listener;
    const { addEventListener } = globalThis;
    vi.stubGlobal('addEventListener', (_, given) => (listener = given));
    vi.resetModules();
    await load();
    vi.stubGlobal('addEventListener', addEventListener);
    return listener;
  });
