import { expect, onTestFinished, test, vi } from 'vitest';
import { emptyStorage } from '../support/tab.ts';

/** The app at an address, in a browser that has only an address bar. */
async function openedAt(hash, state = null) {
  emptyStorage();
  const writes = [];
  const browser = {
    window: {},
    top: {},
    addEventListener() {},
    location: { hash },
    history: {
      state,
      replaceState(entry, _, fragment) {
        writes.push(performance.now());
        history.state = entry;
        location.hash = fragment;
      },
    },
  };
  for (const [name, value] of Object.entries(browser)) vi.stubGlobal(name, value);
  vi.resetModules();
  const { followAddress } = await import('../../src/state/address.ts');
  const { changeSettings } = await import('../../src/state/settings.ts');
  const { useSession } = await import('../../src/state/session.ts');
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  followAddress();
  await vi.advanceTimersByTimeAsync(100);
  return { writes, changeSettings, text: useSession.getState().text };
}

test('a held key writes the address less than 100 times in any 30 s, and ends up right', async () => {
  const { writes, changeSettings } = await openedAt('#example-2');
  for (let step = 2; step <= 2000; step++) {
    changeSettings({ step: String(step) });
    await vi.advanceTimersByTimeAsync(33);
  }
  await vi.advanceTimersByTimeAsync(500);
  expect(location.hash).toBe('#example-2&step=2000');
  const most = Math.max(
    ...writes.map((from) => writes.filter((x) => x >= from && x < from + 30_000).length),
  );
  expect(most).toBeLessThan(100);
});

test('an entry is read only at the address that it was written for', async () => {
  const released = { text: '1: a >', notes: {}, draft: null, settings: {}, visit: 'v', written: 1 };
  expect((await openedAt('#strict', released)).text).toBe('1: a >');
  expect((await openedAt('#strict', { ...released, fragment: '#strict' })).text).toBe('1: a >');
  const stale = await openedAt('#strict', { ...released, fragment: '#example-1' });
  expect(stale.text).toMatch(/Strict priorities/);
});

test('an assignment’s address stays as it is, and opens no problem', async () => {
  const { text } = await openedAt('#homework=abc');
  expect([text, location.hash, history.state]).toEqual(['', '#homework=abc', null]);
});
