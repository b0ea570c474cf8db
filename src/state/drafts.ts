import { type Work, isWork } from '../formats/link.ts';
import { setNotice } from './notices.ts';

export interface Draft extends Work {
  id: string;
  /** Milliseconds since 1970. */
  saved: number;
}

// One key for each draft, so that two tabs never write over each other's.
const PREFIX = 'deferred-consumption:draft:1:';

function readDraft(id: string): Draft | null {
  try {
    const value: unknown = JSON.parse(localStorage.getItem(PREFIX + id) ?? '');
    if (!isWork(value)) return null;
    const saved = 'saved' in value && typeof value.saved === 'number' ? value.saved : 0;
    return { id, saved, text: value.text, notes: value.notes };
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

const sameWork = (x: Work, y: Work) =>
  x.text === y.text && JSON.stringify(x.notes) === JSON.stringify(y.notes);

/**
 * Saves `work`, which replaces `before`, and returns its id. That is a new one unless draft `id`
 * still holds `before`: if it does not, another tab has changed it.
 */
export function saveDraft(id: string | null, before: Work, { text, notes }: Work): string | null {
  const stored = id === null ? null : readDraft(id);
  const saved = Date.now();
  const target =
    stored && sameWork(stored, before)
      ? stored.id
      : `${saved.toString(36)}${Math.random().toString(36).slice(2, 6)}`;
  try {
    localStorage.setItem(PREFIX + target, JSON.stringify({ text, notes, saved }));
    setNotice('storage', null);
    return target;
  } catch {
    setNotice(
      'storage',
      'This browser’s storage is full or blocked, so your draft lasts only as long as this tab. Share or Export keeps it.',
    );
    return null;
  }
}

export const deleteDraft = (id: string): void => localStorage.removeItem(PREFIX + id);
