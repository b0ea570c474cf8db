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

export const whenSaved = ({ saved }: Draft): string =>
  new Date(saved).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
