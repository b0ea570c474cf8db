import { useEffect, useState } from 'react';
import { type Draft, draftChanges, listDrafts } from '../../state/drafts.ts';

/** The drafts, newest first, kept up to date with this tab and the others. */
export function useDrafts(): Draft[] {
  const [drafts, setDrafts] = useState(listDrafts);
  useEffect(() => {
    const listening = new AbortController();
    const refresh = () => setDrafts(listDrafts());
    draftChanges.addEventListener('change', refresh, listening);
    addEventListener('storage', refresh, listening);
    return () => listening.abort();
  }, []);
  return drafts;
}

/** The time if it was today, or else the date. */
export function whenSaved({ saved }: Draft): string {
  const date = new Date(saved);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString([], isToday ? { timeStyle: 'short' } : { dateStyle: 'medium' });
}
