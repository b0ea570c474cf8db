import type { Work } from '../formats/links/link.ts';
import { setNotice } from './notices.ts';
import { type Stored, asStored, newKey, shelved, tidyShelf } from './shelf.ts';

export interface Draft extends Stored {
  id: string;
  /** Milliseconds since 1970. */
  saved: number;
  /** The visit that saved it. */
  visit?: unknown;
}

/** Names one stay at one history entry of one tab. */
let visit = '';

export const currentVisit = (): string => visit;

export function beginVisit(): void {
  visit = newKey();
}

// One key for each draft, so that two tabs never write over each other's.
const PREFIX = 'deferred-consumption:draft:1:';

export function readDraft(id: string | null): Draft | null {
  if (id === null) return null;
  try {
    const value = JSON.parse(localStorage.getItem(PREFIX + id) ?? '') as Record<string, unknown>;
    const stored = asStored(value);
    return stored && { ...stored, id, saved: Number(value.saved) || 0, visit: value.visit };
  } catch {
    return null;
  }
}

/** Newest first. Whatever cannot be read is left alone. */
export function listDrafts(): Draft[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => readDraft(key.slice(PREFIX.length)) ?? [])
      .sort((x, y) => y.saved - x.saved);
  } catch {
    return [];
  }
}

const same = (x: Stored, y: Stored) =>
  x.text === y.text && x.shelf === y.shelf && JSON.stringify(x.notes) === JSON.stringify(y.notes);

const reportFailure = () =>
  setNotice(
    'storage',
    'This browser’s storage is full or blocked, so your draft lasts only as long as this tab. Share or Export keeps it.',
  );

function release(shelf?: string) {
  const inUse = listDrafts().map((draft) => draft.shelf);
  // An untidy shelf loses nothing.
  tidyShelf(inUse, shelf).catch(() => {});
}

/** Drafts that this tab is still waiting on the shelf for. */
const waiting = new Map<string, Promise<unknown>>();

/**
 * Saves `work`, which replaces `before`, and returns its id. That is a new one unless draft `id`
 * still holds `before`: if it does not, another tab has changed it.
 */
export function saveDraft(id: string | null, before: Work, work: Work): string {
  const old = readDraft(id);
  const isOurs = id !== null && (waiting.has(id) || (old && same(old, shelved(before).stored)));
  const target = isOurs ? id : newKey();
  const { stored, kept } = shelved(work);
  const record = { ...stored, visit, saved: Date.now() };

  function write() {
    const replaced = readDraft(target)?.shelf;
    try {
      localStorage.setItem(PREFIX + target, JSON.stringify(record));
      setNotice('storage', null);
      if (replaced || kept) release(replaced);
    } catch {
      reportFailure();
    }
  }

  waiting.delete(target);
  if (!kept) {
    write();
    return target;
  }
  // A draft never points at a text that is not on the shelf yet.
  waiting.set(target, kept);
  kept.then(() => waiting.get(target) === kept && waiting.delete(target) && write(), reportFailure);
  return target;
}

export function deleteDraft({ id, shelf }: Draft): void {
  localStorage.removeItem(PREFIX + id);
  if (shelf) release(shelf);
}
