import { IDBFactory } from 'fake-indexeddb';
import { onTestFinished, vi } from 'vitest';

/** Gives the test an empty localStorage and IndexedDB. `full` makes the first refuse writes. */
export function emptyStorage() {
  const disk = { full: false };
  const methods = {
    getItem: (key) => localStorage[key] ?? null,
    removeItem: (key) => delete localStorage[key],
    setItem(key, value) {
      if (disk.full) throw new DOMException('Full', 'QuotaExceededError');
      localStorage[key] = value;
    },
  };
  vi.stubGlobal('localStorage', Object.create(methods));
  vi.stubGlobal('indexedDB', new IDBFactory());
  onTestFinished(() => {
    vi.unstubAllGlobals();
    vi.resetModules();
  });
  return disk;
}

/** The app's state as one tab has it: stores of its own, and the test's storage. No worker runs. */
export async function newTab() {
  vi.resetModules();
  const modules = import.meta.glob(
    '../../src/state/{session,notices,drafts,draft-actions,editing,opening,entry,links}.ts',
  );
  const tab = {};
  for (const load of Object.values(modules)) Object.assign(tab, await load());
  tab.beginVisit();
  return Object.assign(tab, {
    now: () => tab.useSession.getState(),
    notices: () => Object.values(tab.useNotices.getState()).filter(Boolean),
    /** Waits until the problem on view has been saved, or refused. */
    saved: () =>
      new Promise((done) => tab.draftChanges.addEventListener('change', done, { once: true })),
  });
}
