// What a history entry holds: this tab's work and settings. So Back, Forward and a reload restore
// even a text that is no problem, and even when storage is blocked.
import { isStringRecord } from '../formats/links/link.ts';
import { readSettings } from '../formats/links/settings.ts';
import { currentVisit, holds, isUnsaved, listDrafts, readDraft, saveDraft } from './drafts.ts';
import { notHeldHere } from './links.ts';
import { asStoredWork, storedForm, wholeWork } from './long-texts.ts';
import { openRevision } from './opening.ts';
import { useSession } from './session.ts';
import { useSettings } from './settings.ts';

export function currentEntry() {
  const { text, notes, draft } = useSession.getState();
  return {
    ...storedForm({ text, notes }, draft),
    draft,
    unsaved: isUnsaved(draft),
    settings: useSettings.getState(),
    visit: currentVisit(),
    written: Date.now(),
  };
}

/** Fetches what an entry holds, and returns the means to show it, or null if it is no entry. */
export async function resolveEntry(entry: unknown): Promise<(() => void) | null> {
  const stored = asStoredWork(entry);
  const { settings, draft, unsaved, visit, written } = (entry ?? {}) as Record<string, unknown>;
  if (!stored || !isStringRecord(settings)) return null;
  // A draft is saved at every key, so after quick typing it is ahead of the entry.
  const ahead = listDrafts().find((x) => x.visit === visit && x.saved > Number(written));
  const id = ahead?.id ?? (typeof draft === 'string' ? draft : null);
  // A long text may have been cleared since, if another tab has edited its draft.
  const work =
    (await wholeWork(ahead ?? stored, id)) ?? (await wholeWork(readDraft(id) ?? stored, id));
  if (!work) throw notHeldHere();
  return () => {
    // Saving again either keeps it or brings the warning back.
    const retry = unsaved === true && !ahead && !holds(id, work);
    openRevision({ ...work, draft: retry ? saveDraft(null, work) : id }, readSettings(settings));
  };
}
