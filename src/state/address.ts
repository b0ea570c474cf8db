import { shallow } from 'zustand/shallow';
import { isStringRecord, printLink } from '../formats/links/link.ts';
import { readSettings } from '../formats/links/settings.ts';
import { beginVisit, currentVisit, listDrafts, readDraft } from './drafts.ts';
import { SHELVED, fragmentFor, resolveLink } from './links.ts';
import { setNotice } from './notices.ts';
import { openVersion, openHome } from './opening.ts';
import { handOverAtReload, takeHandover } from './reload.ts';
import { useSession } from './session.ts';
import { useSettings } from './settings.ts';
import { asStored, shelved, unshelved } from './shelf.ts';

/** Browsers limit how often the address may change, so after a burst the next writes wait. */
const BURST = { writes: 25, within: 10_000, thenEvery: 500 };
/** An edit is written at once. A new step is painted first. */
const AFTER_PAINT = 25;

/** Counts readings and writings of the address, so that a slow one cannot undo a later one. */
let turn = 0;
let opening = true;

/** The history entry keeps this tab's text even while it is no problem, or storage is blocked. */
function currentEntry() {
  const { text, notes, draft, linkError } = useSession.getState();
  if (opening || linkError) return null;
  const { stored, kept } = shelved({ text, notes });
  const settings = useSettings.getState();
  const entry = { ...stored, draft, settings, visit: currentVisit(), written: Date.now() };
  return { entry, kept };
}

async function resolveEntry(entry: unknown): Promise<(() => void) | null> {
  const stored = asStored(entry);
  const { settings, draft, visit, written } = (entry ?? {}) as Record<string, unknown>;
  if (!stored || !isStringRecord(settings)) return null;
  // A draft is saved at every key, so after quick typing it is ahead of the entry.
  const ahead = listDrafts().find((x) => x.visit === visit && x.saved > Number(written));
  const id = ahead?.id ?? (typeof draft === 'string' ? draft : null);
  // A long text leaves the shelf when its draft is edited, as it may have been in another tab.
  const work = await unshelved(ahead ?? stored).catch(() => unshelved(readDraft(id) ?? stored));
  return () => openVersion({ ...work, draft: id }, readSettings(settings));
}

async function readAddress(): Promise<void> {
  const mine = ++turn;
  opening = true;
  beginVisit();
  try {
    const show =
      (await resolveEntry(takeHandover() ?? history.state)) ??
      (location.hash ? await resolveLink(location.hash) : openHome);
    if (mine !== turn) return;
    useSettings.setState({}, true);
    await show();
  } catch (error) {
    if (mine === turn) useSession.setState({ linkError: (error as Error).message });
  }
  if (mine === turn) opening = false;
  schedule();
}

async function writeAddress(): Promise<void> {
  const now = currentEntry();
  if (!now) return;
  const mine = ++turn;
  const { entry, kept } = now;
  const { settings } = entry;
  const write = (address?: string) => mine === turn && history.replaceState(entry, '', address);
  try {
    if (kept) {
      await kept;
      write(printLink({ name: SHELVED + entry.shelf, settings }));
    } else {
      write();
      if (useSession.getState().reading.status === 'running') return;
      const address = await fragmentFor(settings);
      if (address !== location.hash) write(address);
    }
    setNotice('address', null);
  } catch {
    setNotice('address', 'The address is out of date. Use Share or Export to keep this problem.');
  }
}

let timer: ReturnType<typeof setTimeout> | undefined;
let recentWrites: number[] = [];

function schedule(delay = 0): void {
  recentWrites = recentWrites.filter((time) => performance.now() - time < BURST.within);
  timer ??= setTimeout(
    () => {
      timer = undefined;
      recentWrites.push(performance.now());
      void writeAddress();
    },
    recentWrites.length < BURST.writes ? delay : BURST.thenEvery,
  );
}

/** Opens what the address names, then keeps it up to date without adding history entries. */
export function followAddress(): void {
  useSession.subscribe((now, before) => {
    const [x, y] = [now, before].map((s) => [s.text, s.notes, s.linkError, s.reading.status]);
    if (!shallow(x, y)) schedule();
  });
  useSettings.subscribe(() => schedule(AFTER_PAINT));
  addEventListener('popstate', readAddress);
  handOverAtReload(() => currentEntry()?.entry ?? null);
  void readAddress();
}
