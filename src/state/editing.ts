import type { Problem } from '../core/problem.ts';
import type { Work } from '../formats/links/link.ts';
import { keepComments } from '../formats/text/comments.ts';
import { printProblem } from '../formats/text/print.ts';
import { EXAMPLES } from '../lessons/examples.ts';
import { draftTitle } from './draft-titles.ts';
import { holds, saveDraft } from './drafts.ts';
import { type Revision, showRevision, useSession } from './session.ts';

const MOST_UNDOS = 200;
/** Keys pressed closer together than this are undone together. */
const TYPING_PAUSE = 800;
let lastTyped = -Infinity;

function current(): Revision {
  const { text, notes, draft } = useSession.getState();
  return { text, notes, draft };
}

/** Marks the present revision as one that Undo comes back to. */
export function checkpoint(): void {
  lastTyped = -Infinity;
  useSession.setState(({ past }) => ({
    past: [...past, current()].slice(-MOST_UNDOS),
    future: [],
  }));
}

function change(work: Partial<Work>, problem?: Problem): void {
  const before = current();
  const after = { ...before, ...work };
  const draft = saveDraft(holds(before.draft, before) ? before.draft : null, after);
  showRevision({ ...after, draft }, problem);
}

function type(work: Partial<Work>): void {
  if (performance.now() - lastTyped > TYPING_PAUSE) checkpoint();
  lastTyped = performance.now();
  change(work);
}

/** Whether one stroke takes away most of a text's lists, or puts other lines in place of several. */
export function replaces(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  const [lost, gained] = [before, after].map((text) => text.slice(start, text.length - end));
  if (!/[:：]/.test(lost)) return false;
  return 2 * lost.length > before.length || [lost, gained].every((x) => x.trim().includes('\n'));
}

/** Starts a new draft. What was there stays in its own, with its notes. */
function replaceText(text: string): void {
  const before = current();
  const isExample =
    Object.keys(before.notes).length === 0 && EXAMPLES.some((x) => x.text === before.text);
  if (!isExample && !holds(before.draft, before)) {
    useSession.setState({ draft: saveDraft(null, before, true) });
  }
  checkpoint();
  const work = { text, notes: {} };
  showRevision({ ...work, draft: text.trim() ? saveDraft(null, work) : null });
  if (!isExample) useSession.setState({ setAside: draftTitle(before.text) });
}

export function typeText(text: string): void {
  if (replaces(current().text, text)) replaceText(text);
  else type({ text });
}

export function typeNote(key: string, note: string): void {
  const notes = { ...current().notes, [key]: note };
  if (note === '') delete notes[key];
  type({ notes });
}

/** An edit that Undo takes back by itself. `problem` spares reading the text. */
export function editText(text: string, problem?: Problem): void {
  checkpoint();
  change({ text }, problem);
}

export const editProblem = (problem: Problem): void =>
  editText(keepComments(current().text, printProblem(problem)), problem);

export const restoreLastGood = (): void => editText(useSession.getState().source);

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useSession.getState();
  const target = state[from].at(-1);
  if (!target) return;
  lastTyped = -Infinity;
  useSession.setState({ [from]: state[from].slice(0, -1), [to]: [...state[to], current()] });
  // Within one draft this is an edit like any other. Otherwise it goes back to another problem.
  if (target.draft !== null && target.draft === state.draft) {
    change({ text: target.text, notes: target.notes });
  } else {
    showRevision(target);
  }
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');
