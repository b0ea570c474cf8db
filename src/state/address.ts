// Keeps the address and its history entry in step with what is on view, in both directions.
import { shallow } from 'zustand/shallow';
import { printLink } from '../formats/links/link.ts';
import { beginVisit } from './drafts.ts';
import { currentEntry, resolveEntry } from './entry.ts';
import { LOCAL, fragmentFor, resolveLink } from './links.ts';
import { isLong, storeLongText } from './long-texts.ts';
import { setNotice } from './notices.ts';
import { openHome } from './opening.ts';
import { handOverAtReload, takeHandover } from './reload.ts';
import { useSession } from './session.ts';
import { useSettings } from './settings.ts';

/** Older Safari allows 100 writes in 30 seconds. After a burst the next wait, so there are 90. */
const BURST = { writes: 30, within: 30_000, thenEvery: 500 };
/** An edit is written at once. A new step is painted first. */
const AFTER_PAINT = 25;

/** Counts readings and writings of the address, so that a slow one cannot undo a later one. */
let turn = 0;
let opening = true;

const hasEntry = () =>
  !opening && !useSession.getState().linkError && !useSettings.getState().homework;

/** After `location.replace`, WebKit still gives the state of the entry that was replaced. */
function ownState(): unknown {
  const { state } = history;
  return (state?.fragment ?? location.hash) === location.hash ? state : null;
}

async function readAddress(): Promise<void> {
  const mine = ++turn;
  opening = true;
  beginVisit();
  try {
    const show =
      (await resolveEntry(takeHandover() ?? ownState())) ??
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

/** The fragment for what is on view. It stays as it is while the text is being read. */
async function wantedFragment(): Promise<string> {
  const { text, draft, reading } = useSession.getState();
  const settings = useSettings.getState();
  if (settings.homework) return `#homework=${settings.homework}`;
  if (!isLong(text)) return reading.status === 'running' ? location.hash : fragmentFor(settings);
  await storeLongText(text, draft);
  const { shelf } = currentEntry();
  return shelf ? printLink({ name: LOCAL + shelf, settings }) : location.hash;
}

/** Writes once at most. */
async function writeAddress(): Promise<void> {
  if (opening || useSession.getState().linkError) return;
  const mine = ++turn;
  const wanted = await wantedFragment().catch(() => null);
  if (mine !== turn) return;
  const fragment = wanted ?? location.hash;
  let isCurrent = wanted !== null;
  try {
    const entry = hasEntry() ? { ...currentEntry(), fragment } : null;
    history.replaceState(entry, '', fragment || undefined);
  } catch {
    isCurrent = false;
  }
  const outOfDate = 'The address is out of date. Use Share or Export to keep this problem.';
  setNotice('address', isCurrent ? null : outOfDate);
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
    const [x, y] = [now, before].map((s) => [
      s.text,
      s.notes,
      s.draft,
      s.linkError,
      s.reading.status,
    ]);
    if (!shallow(x, y)) schedule();
  });
  useSettings.subscribe(() => schedule(AFTER_PAINT));
  addEventListener('popstate', readAddress);
  handOverAtReload(() => (hasEntry() ? currentEntry() : null));
  void readAddress();
}
