import type { Work } from '../formats/links/link.ts';
import type { Settings } from '../formats/links/settings.ts';
import { EXAMPLES, exampleNamed } from '../lessons/examples.ts';
import type { Example, Lesson } from '../lessons/lesson.ts';
import { type Draft, listDrafts, saveDraft } from './drafts.ts';
import { checkpoint } from './editing.ts';
import { wholeWork } from './long-texts.ts';
import { setNotice } from './notices.ts';
import { type Revision, showRevision, useSession } from './session.ts';
import { resetSettings, useSettings } from './settings.ts';

/** Shows another problem. The one before stays in its draft, and Undo returns to it. */
export function openRevision(revision: Revision, settings: Settings = {}): void {
  const { text } = useSession.getState();
  if (text !== revision.text) {
    if (text !== '') checkpoint();
    // The last good problem belongs to the old text, and must not stand in for the new one.
    useSession.setState({ problem: null, source: '' });
  }
  resetSettings(settings);
  showRevision(revision);
}

export const openExample = (example: Example, settings = example.settings): void =>
  openRevision({ text: example.text, notes: {}, draft: null }, settings);

/** Opens problem text in the current view. */
export function openText(text: string, draft: string | null = null): void {
  const { view } = useSettings.getState();
  openRevision({ text, notes: {}, draft }, view ? { view } : {});
}

export const openAsDraft = (text: string): void =>
  openText(text, saveDraft(null, { text, notes: {} }));

/** Pages count from 1. */
export function openLesson(lesson: Lesson, number = 1): void {
  const page = lesson.pages[number - 1];
  const settings = { lesson: lesson.name, page: String(number), ...page.settings };
  openExample(exampleNamed(page.example ?? lesson.example)!, settings);
}

/** A draft's whole work. If it cannot be read, the user is told. */
export async function workOf(draft: Draft): Promise<Work | null> {
  const work = await wholeWork(draft, draft.id);
  setNotice('draft', work ? null : 'That draft could not be read from this browser’s storage.');
  return work;
}

export async function openDraft(draft: Draft, settings?: Settings): Promise<void> {
  const work = await workOf(draft);
  if (work) openRevision({ ...work, draft: draft.id }, settings);
  else if (!useSession.getState().problem) openExample(EXAMPLES[0]);
}

/** The latest draft, or else Example 1. */
export async function openHome(): Promise<void> {
  const [latest] = listDrafts();
  if (latest) await openDraft(latest);
  else openExample(EXAMPLES[0]);
}
