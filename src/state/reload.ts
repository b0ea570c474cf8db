// A reload starts from the history entry as it was when the reload was asked for, and Chromium
// drops the entry's state if the address changes meanwhile. So the page hands its last state over.
const KEY = 'deferred-consumption:reload:1';

/** Frames share their tab's storage, and would take each other's state. */
const ownsTab = () => window === top;

/** `last` gives null if the address should be read afresh. */
export function handOverAtReload(last: () => object | null): void {
  addEventListener('pagehide', ({ persisted }) => {
    try {
      if (ownsTab() && !persisted) sessionStorage.setItem(KEY, JSON.stringify(last()));
    } catch {
      // The history entry and the draft remain.
    }
  });
}

/** What the page before handed over, if this one is its reload. It can be taken once. */
export function takeHandover(): unknown {
  if (!ownsTab()) return null;
  try {
    const stored = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return stored && load?.type === 'reload' ? JSON.parse(stored) : null;
  } catch {
    return null;
  }
}
