// Drafts: the user's own problems, in localStorage. docs/editor.md says when one begins.
import type { Work } from '../formats/links/link.ts';
import {
  type StoredWork,
  asStoredWork,
  clearSpareTexts,
  isLong,
  newKey,
  storeLongText,
  storedForm,
} from './long-texts.ts';
import { setNotice } from './notices.ts';

export interface Draft extends StoredWork {
  id: string;
  /** Milliseconds since 1970. */
  saved: number;
  /** The visit in whose editor it was saved. */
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

export function readDraft(id?: string | null): Draft | null {
  if (!id) return null;
  try {
    const value = JSON.parse(localStorage.getItem(PREFIX + id) ?? '') as Record<string, unknown>;
    const stored = asStoredWork(value);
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

interface Save {
  work: Work;
  saved: number;
  visit?: string;
  /** When the record that it replaces was saved. */
  over?: number;
  failed?: boolean;
}

/** Saves that are waiting for their long text, or that storage refused, by draft. */
const unsaved = new Map<string, Save>();

export const isUnsaved = (id: string | null): boolean => id !== null && unsaved.has(id);

const same = (x: StoredWork, y: StoredWork) =>
  (x.shelf ?? x.text) === (y.shelf ?? y.text) &&
  JSON.stringify(x.notes) === JSON.stringify(y.notes);

/** Whether a draft has this work, or is about to. If not, another tab has changed or deleted it. */
export function holds(id: string | null, { text, notes }: Work): id is string {
  if (id === null) return false;
  const [draft, save] = [readDraft(id), unsaved.get(id)];
  if (save) return save.over === draft?.saved && same(save.work, { text, notes });
  return draft !== null && same(draft, storedForm({ text, notes }, id));
}

/** Fires `change` when this tab has saved or deleted a draft. */
export const draftChanges = new EventTarget();

function announce() {
  draftChanges.dispatchEvent(new Event('change'));
  const message =
    'This browser’s storage is full or blocked, so your draft lasts only as long as this tab. Share or Export keeps it.';
  setNotice('storage', [...unsaved.values()].some(({ failed }) => failed) ? message : null);
}

function clearSpares(deleted?: Draft) {
  const inUse = () => new Map(listDrafts().map(({ id, shelf }) => [id, shelf]));
  // Spare texts that stay lose nothing.
  clearSpareTexts(inUse, deleted).catch(() => {});
}

/** A short text is written before this returns. */
async function write(id: string, save: Save): Promise<void> {
  const { work, saved, visit } = save;
  unsaved.set(id, save);
  try {
    // A draft never names a text that is not stored yet.
    if (isLong(work.text)) await storeLongText(work.text, id);
    if (unsaved.get(id) !== save) return;
    localStorage.setItem(PREFIX + id, JSON.stringify({ ...storedForm(work, id), visit, saved }));
    unsaved.delete(id);
  } catch {
    save.failed = true;
  }
  announce();
  if (isLong(work.text)) clearSpares();
}

let lastSaved = 0;

/**
 * Saves `work` in draft `id`, or in a new one, and returns its id. A reload of this tab comes back
 * to it, unless it is saved `aside`.
 */
export function saveDraft(id: string | null, { text, notes }: Work, aside = false): string {
  const target = id ?? newKey();
  lastSaved = Math.max(Date.now(), lastSaved + 1);
  void write(target, {
    work: { text, notes },
    saved: lastSaved,
    visit: aside ? undefined : visit,
    over: readDraft(target)?.saved,
  });
  return target;
}

export function deleteDraft(draft: Draft): void {
  localStorage.removeItem(PREFIX + draft.id);
  unsaved.delete(draft.id);
  clearSpares(draft);
  // There may be room now.
  for (const [id, save] of unsaved) if (holds(id, save.work)) void write(id, save);
  announce();
}
