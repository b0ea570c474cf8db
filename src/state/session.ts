import { create } from 'zustand';
import type { Problem } from '../core/problem.ts';
import type { Reading } from '../formats/build-problem.ts';
import type { Work } from '../formats/links/link.ts';
import { IDLE, type Task, startTask } from './task.ts';
import { reader } from './workers.ts';

/** The user's work at one moment, and the draft that it is saved in, if any. */
export interface Revision extends Work {
  draft: string | null;
}

interface Session extends Revision {
  /** The last text that was a problem. Workers are given this. */
  source: string;
  problem: Problem | null;
  /** The reading of `text`. If it fails, `problem` is the last good one. */
  reading: Task<Reading>;
  past: Revision[];
  future: Revision[];
  /** The title of the draft that the last edit took the place of. */
  setAside: string | null;
  /** Why the address could not be opened. */
  linkError: string | null;
}

export const useSession = create<Session>(() => ({
  text: '',
  notes: {},
  draft: null,
  source: '',
  problem: null,
  reading: IDLE,
  past: [],
  future: [],
  setAside: null,
  linkError: null,
}));

/** Past this the page takes care not to do too much at once. */
export const isLarge = (problem: Problem): boolean => problem.agents.length > 200;

let abandonReading = () => {};

/** Puts a revision on screen. If `problem` is not given, a worker reads it from the text. */
export function showRevision(revision: Revision, problem?: Problem): void {
  const { text, notes, draft } = revision;
  const before = useSession.getState();
  useSession.setState({ text, notes, draft, setAside: null, linkError: null });
  if (text === before.text && before.reading !== IDLE) return;
  abandonReading();
  if (problem) {
    useSession.setState({ source: text, problem, reading: { ...IDLE, status: 'done' } });
    return;
  }
  abandonReading = startTask(reader, 'read', [text], (reading) => {
    if (reading.value)
      useSession.setState({ reading, source: text, problem: reading.value.problem });
    // The last message stays up while the next text is read, or it would blink at each key.
    else if (reading.status !== 'running') useSession.setState({ reading });
    else useSession.setState((now) => ({ reading: { ...reading, error: now.reading.error } }));
  });
}
