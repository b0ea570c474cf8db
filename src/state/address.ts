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
/** Browsers also limit how often the address may change. */
const INTERVAL = 150;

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
    ? printLink({ name: example.name, settings })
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
  if (example) return openExample(example, link.settings);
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

async function writeAddress(): Promise<void> {
  const { text, notes, draft, linkError, reading } = useSession.getState();
  if (opening || linkError) return;
  const settings = useSettings.getState();
  const entry = { text, notes, draft, settings };
  const [mine, visited] = [++written, visit];
  try {
    history.replaceState(entry, '');
    if (reading.status === 'running') return;
    const fragment = await fragmentFor(settings);
    if (mine !== written || visited !== visit) return;
    history.replaceState(entry, '', fragment.length > LONGEST_ADDRESS ? `#${TOO_LONG}` : fragment);
    setNotice('address', null);
  } catch {
    setNotice('address', 'The address is out of date. Use Share or Export to keep this problem.');
  }
}

let resting = false;
let due = false;

/** Writes as soon as the current action is over, and then at most once in each interval. */
function schedule(): void {
  due = true;
  if (resting) return;
  resting = true;
  queueMicrotask(function write() {
    resting = due;
    if (!due) return;
    due = false;
    void writeAddress();
    setTimeout(write, INTERVAL);
  });
}

/** Opens what the address names, then keeps it up to date without adding history entries. */
export function followAddress(): void {
  useSession.subscribe(schedule);
  useSettings.subscribe(schedule);
  addEventListener('popstate', readAddress);
  addEventListener('beforeunload', writeAddress);
  void readAddress();
}
