// A long text would fill localStorage and make every change of the address slow. It goes on a
// shelf in IndexedDB instead, and drafts, history entries and the address hold its key.
import { type Work, isWork } from '../formats/links/link.ts';

/** With a `shelf` key, `text` is only the start of the text. */
export interface Stored extends Work {
  shelf?: string;
}

export const isLong = (text: string): boolean => text.length > 60_000;

const PREVIEW = 500;
const STORE = 'texts';

export function asStored(value: unknown): Stored | null {
  if (!isWork(value)) return null;
  const shelf = 'shelf' in value && typeof value.shelf === 'string' ? value.shelf : undefined;
  return { text: value.text, notes: value.notes, shelf };
}

/** Starts with the time, so that keys sort by age. */
export const newKey = (): string =>
  Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

function onShelf<T>(act: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open('deferred-consumption', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, 'readwrite');
      const request = act(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

/** The last two long texts: an edit needs the keys of the one before it and the one after. */
let recent: { text: string; key: string; kept: Promise<unknown> }[] = [];

/** The form in which to store the work. If it refers to the shelf, wait for `kept` first. */
export function shelved({ text, notes }: Work): { stored: Stored; kept?: Promise<unknown> } {
  if (!isLong(text)) return { stored: { text, notes } };
  let entry = recent.find((known) => known.text === text);
  if (!entry) {
    const key = newKey();
    entry = { text, key, kept: onShelf((store) => store.put(text, key)) };
    // Those who wait for it report a failure.
    entry.kept.catch(() => {});
    recent = [entry, ...recent.slice(0, 1)];
  }
  return { stored: { text: text.slice(0, PREVIEW), notes, shelf: entry.key }, kept: entry.kept };
}

export async function unshelved({ text, notes, shelf }: Stored): Promise<Work> {
  if (!shelf) return { text, notes };
  const whole: unknown = await onShelf((store) => store.get(shelf)).catch(() => null);
  if (typeof whole !== 'string') {
    throw new Error(
      'This address stands for a problem too large to fit in it, which this browser does not hold. Ask for it as a file.',
    );
  }
  recent = [{ text: whole, key: shelf, kept: Promise.resolve() }];
  return { text: whole, notes };
}

const MONTH = 30 * 24 * 60 * 60 * 1000;

/** Removes `replaced`, and texts over a month old, unless a draft has them `inUse`. */
export async function tidyShelf(inUse: (string | undefined)[], replaced?: string): Promise<void> {
  const monthAgo = (Date.now() - MONTH).toString(36);
  for (const key of (await onShelf((store) => store.getAllKeys())).map(String)) {
    if (inUse.includes(key) || (key !== replaced && key > monthAgo)) continue;
    recent = recent.filter((known) => known.key !== key);
    await onShelf((store) => store.delete(key));
  }
}
