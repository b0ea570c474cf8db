import { shallow } from 'zustand/shallow';
import {
  type Settings,
  type Work,
  damagedLink,
  isStringRecord,
  isWork,
  parseLink,
  printLink,
} from '../formats/link.ts';
import { EXAMPLES, exampleNamed } from '../lessons/examples.ts';
import { listDrafts } from './drafts.ts';
import { setNotice } from './notices.ts';
import { open, openExample, openLesson } from './opening.ts';
import { useSession } from './session.ts';
import { resetSettings, useSettings } from './settings.ts';
import { reader } from './workers.ts';

/** Browsers refuse addresses not far past this. */
const LONGEST_ADDRESS = 1_000_000;
const TOO_LONG = 'too-long';
/** They also limit how often it may change, so after a burst of writes the next ones wait. */
const BURST = { writes: 25, within: 10_000, thenEvery: 500 };

let packed: { work: Work; value: Promise<string> } | undefined;

function packOnce(work: Work): Promise<string> {
  if (packed?.work.text !== work.text || packed.work.notes !== work.notes) {
    packed = { work, value: reader.call('pack', [work]) };
    packed.value.catch(() => (packed = undefined));
  }
  return packed.value;
}

/** The fragment for the last good problem, its notes and these settings. */
export async function fragmentFor(settings: Settings): Promise<string> {
  const { source, text, notes } = useSession.getState();
  const work = { text: source || text, notes };
  const example = EXAMPLES.find((candidate) => candidate.text === work.text);
  return example && Object.keys(notes).length === 0
    ? printLink({
        name: example.name,
        settings: example.settings ? { view: 'steps', ...settings } : settings,
      })
    : printLink({ packed: await packOnce(work), settings });
}

/** Counts readings of the address, so that a slow one cannot undo a later one. */
let visit = 0;
let opening = true;

async function openLink(fragment: string, isCurrent: () => boolean): Promise<void> {
  const link = parseLink(fragment);
  if ('packed' in link) {
    const work = await reader.call('unpack', [link.packed]);
    if (isCurrent()) open({ ...work, draft: null }, link.settings);
    return;
  }
  const example = exampleNamed(link.name);
  if (example) {
    // An example may have a view of its own, which its bare name opens.
    const bare = Object.keys(link.settings).length === 0;
    return openExample(example, bare ? example.settings : link.settings);
  }
  if (link.name === TOO_LONG) {
    throw new Error('This problem was too large for a link. Ask for it as a file.');
  }
  const { lessonNamed } = await import('../lessons/list.ts');
  const lesson = lessonNamed(link.name.replace(/^lesson-/, ''));
  if (!lesson) throw damagedLink();
  resetSettings(link.settings);
  openLesson(lesson);
}

/** The history entry keeps this tab's text even while it is no problem, or storage is blocked. */
function openHistoryEntry(): boolean {
  const entry: unknown = history.state;
  if (!isWork(entry) || !('settings' in entry) || !isStringRecord(entry.settings)) return false;
  const draft = 'draft' in entry && typeof entry.draft === 'string' ? entry.draft : null;
  open({ text: entry.text, notes: entry.notes, draft }, entry.settings);
  return true;
}

export function openHome(): void {
  const [latest] = listDrafts();
  if (latest) open({ text: latest.text, notes: latest.notes, draft: latest.id });
  else openExample(EXAMPLES[0]);
}

async function readAddress(): Promise<void> {
  const mine = ++visit;
  opening = true;
  useSettings.setState({}, true);
  try {
    if (openHistoryEntry()) return;
    if (location.hash.length > 1) await openLink(location.hash, () => mine === visit);
    else openHome();
  } catch (error) {
    if (mine === visit) useSession.setState({ linkError: (error as Error).message });
  } finally {
    if (mine === visit) opening = false;
    schedule();
  }
}

let written = 0;
let lastEntry: object | undefined;

async function writeAddress(): Promise<void> {
  const { text, notes, draft, linkError, reading } = useSession.getState();
  if (opening || linkError) return;
  const settings = useSettings.getState();
  const entry = { text, notes, draft, settings };
  const [mine, visited] = [++written, visit];
  try {
    if (!shallow(entry, lastEntry)) history.replaceState(entry, '');
    lastEntry = entry;
    if (reading.status === 'running') return;
    const fragment = await fragmentFor(settings);
    if (mine !== written || visited !== visit) return;
    const address = fragment.length > LONGEST_ADDRESS ? `#${TOO_LONG}` : fragment;
    if (address !== location.hash) history.replaceState(entry, '', address);
    setNotice('address', null);
  } catch {
    setNotice('address', 'The address is out of date. Use Share or Export to keep this problem.');
  }
}

let due = false;
let recentWrites: number[] = [];

/** Writes as soon as the current action is over, so that even an instant reload loses nothing. */
function schedule(): void {
  if (due) return;
  due = true;
  function write() {
    due = false;
    recentWrites.push(performance.now());
    void writeAddress();
  }
  recentWrites = recentWrites.filter((time) => performance.now() - time < BURST.within);
  if (recentWrites.length < BURST.writes) queueMicrotask(write);
  else setTimeout(write, BURST.thenEvery);
}

/** Opens what the address names, then keeps it up to date without adding history entries. */
export function followAddress(): void {
  useSession.subscribe(schedule);
  useSettings.subscribe(schedule);
  addEventListener('popstate', readAddress);
  void readAddress();
}
