import type { Problem } from '../core/problem.ts';
import type { Work } from '../formats/links/link.ts';
import { keepComments } from '../formats/text/comments.ts';
import { printProblem } from '../formats/text/print.ts';
import { saveDraft } from './drafts.ts';
import { type Version, show, useSession } from './session.ts';

const MOST_UNDOS = 200;
/** Keys pressed closer together than this are undone together. */
const TYPING_PAUSE = 800;
let lastTyped = -Infinity;

function current(): Version {
  const { text, notes, draft } = useSession.getState();
  return { text, notes, draft };
}

/** Marks the present version as one that Undo comes back to. */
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
  show({ ...after, draft: saveDraft(before.draft, before, after) }, problem);
}

function type(work: Partial<Work>): void {
  if (performance.now() - lastTyped > TYPING_PAUSE) checkpoint();
  lastTyped = performance.now();
  change(work);
}

export const typeText = (text: string): void => type({ text });

export function typeNote(key: string, note: string): void {
  const notes = { ...current().notes, [key]: note };
  if (note === '') delete notes[key];
  type({ notes });
}

export function editProblem(problem: Problem): void {
  checkpoint();
  change({ text: keepComments(current().text, printProblem(problem)) }, problem);
}

export function restoreLastGood(): void {
  checkpoint();
  change({ text: useSession.getState().source });
}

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
    show(target);
  }
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');
