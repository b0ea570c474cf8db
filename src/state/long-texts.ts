// A long text would fill localStorage and make every change of the address slow. It goes in
// IndexedDB instead, and drafts, history entries and the address hold its key. A key is
// `<time>-<draft>`: each draft has its own copies, so clearing one's never harms another's.
import { type Work, isWork } from '../formats/links/link.ts';

/** Work as it is stored. With `shelf`, the key of a long text, `text` is only its start. */
export interface StoredWork extends Work {
  shelf?: string;
}

export const isLong = (text: string): boolean => text.length > 60_000;

const PREVIEW = 500;
const STORE = 'texts';
const NO_DRAFT = '0';

export function asStoredWork(value: unknown): StoredWork | null {
  if (!isWork(value)) return null;
  const shelf = 'shelf' in value && typeof value.shelf === 'string' ? value.shelf : undefined;
  return { text: value.text, notes: value.notes, shelf };
}

/** Eight characters of time, so that keys sort by age, then four at random. */
export const newKey = (): string =>
  Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

const timeOf = (key: string) => parseInt(key.slice(0, 8), 36);

/** The draft that a text was stored for. The keys of version 1.0 name none. */
export const draftOfKey = (key: string): string | undefined => key.split('-')[1];

function transact<T>(act: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open('deferred-consumption', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction(STORE, 'readwrite');
        const request = act(transaction.objectStore(STORE));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      } catch (error) {
        reject(error);
      }
      opening.result.close();
    };
  });
}

interface LongText {
  text: string;
  key: string;
  /** There until the text is in storage. */
  writing?: Promise<void>;
}

/** The long text that this tab last read or wrote for each draft. */
const latest = new Map<string | null, LongText>();

/** The smallest form of the work that storage can back at this moment. */
export function storedForm({ text, notes }: Work, draft: string | null): StoredWork {
  const known = latest.get(draft);
  if (known?.text !== text || known.writing) return { text, notes };
  return { text: text.slice(0, PREVIEW), notes, shelf: known.key };
}

/** Writes a long text, unless this tab has just done so. Then `storedForm` gives its key. */
export async function storeLongText(text: string, draft: string | null): Promise<void> {
  if (latest.get(draft)?.text !== text) {
    const key = `${newKey()}-${draft ?? NO_DRAFT}`;
    const entry: LongText = { text, key };
    entry.writing = transact((store) => store.put(text, key)).then(
      () => void delete entry.writing,
      (error: unknown) => {
        if (latest.get(draft) === entry) latest.delete(draft);
        throw error;
      },
    );
    latest.set(draft, entry);
  }
  await latest.get(draft)!.writing;
}

/** The whole work, or null if this browser does not hold its text. */
export async function wholeWork(stored: StoredWork, draft: string | null): Promise<Work | null> {
  const { notes, shelf: key } = stored;
  if (!key) return { text: stored.text, notes };
  const text: unknown = await transact((store) => store.get(key)).catch(() => null);
  if (typeof text !== 'string') return null;
  latest.set(draft, { text, key });
  return { text, notes };
}

const MONTH = 30 * 24 * 60 * 60 * 1000;
/** A text that the next one followed sooner than this was a moment in someone's typing. */
const TYPING = 5000;
const MOST_OF_A_DRAFT = 10;

/** `inUse` maps each draft to the key that it holds. The other texts are for bookmarks. */
function spareKeys(keys: string[], inUse: Map<string, string | undefined>): string[] {
  const held = new Set(inUse.values());
  return keys.filter((key) => {
    const draft = draftOfKey(key);
    // A bookmark of a key that names no draft would have nothing to fall back on.
    if (held.has(key) || draft === undefined) return false;
    if (!inUse.has(draft) && Date.now() - timeOf(key) > MONTH) return true;
    const later = keys.filter(
      (other) => draftOfKey(other) === draft && timeOf(other) > timeOf(key),
    );
    if (draft === NO_DRAFT || later.length === 0) return false;
    return later.length >= MOST_OF_A_DRAFT || timeOf(later[0]) - timeOf(key) < TYPING;
  });
}

/** Clears the texts that nothing should need, and all those of a `deleted` draft. */
export async function clearSpareTexts(
  inUse: () => Map<string, string | undefined>,
  deleted?: { id: string; shelf?: string },
): Promise<void> {
  const keys = (await transact((store) => store.getAllKeys())).map(String);
  const drafts = inUse();
  const gone = keys.filter(
    (key) =>
      deleted &&
      (key === deleted.shelf || draftOfKey(key) === deleted.id) &&
      ![...drafts.values()].includes(key),
  );
  for (const key of new Set([...gone, ...spareKeys(keys, drafts)])) {
    for (const [draft, known] of latest) if (known.key === key) latest.delete(draft);
    await transact((store) => store.delete(key));
  }
}
