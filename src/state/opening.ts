import type { Settings } from '../formats/links/settings.ts';
import { EXAMPLES, exampleNamed } from '../lessons/examples.ts';
import type { Example, Lesson } from '../lessons/lesson.ts';
import { type Draft, listDrafts, saveDraft } from './drafts.ts';
import { checkpoint } from './editing.ts';
import { setNotice } from './notices.ts';
import { type Version, show, useSession } from './session.ts';
import { resetSettings, useSettings } from './settings.ts';
import { unshelved } from './shelf.ts';

/** Shows another problem. The one before stays in its draft, and Undo returns to it. */
export function openVersion(version: Version, settings: Settings = {}): void {
  const { text } = useSession.getState();
  if (text !== version.text) {
    if (text !== '') checkpoint();
    // The last good problem belongs to the old text, and must not stand in for the new one.
    useSession.setState({ problem: null, source: '' });
  }
  resetSettings(settings);
  show(version);
}

export const openExample = (example: Example, settings = example.settings): void =>
  openVersion({ text: example.text, notes: {}, draft: null }, settings);

/** Opens problem text in the current view. */
export function openText(text: string, draft: string | null = null): void {
  const { view } = useSettings.getState();
  openVersion({ text, notes: {}, draft }, view ? { view } : {});
}

export function openAsDraft(text: string): void {
  const work = { text, notes: {} };
  openText(text, saveDraft(null, work, work));
}

/** Pages count from 1. */
export function openLesson(lesson: Lesson, number = 1): void {
  const page = lesson.pages[number - 1];
  const settings = { lesson: lesson.name, page: String(number), ...page.settings };
  openExample(exampleNamed(page.example ?? lesson.example)!, settings);
}

export async function openDraft(draft: Draft, settings?: Settings): Promise<void> {
  try {
    openVersion({ ...(await unshelved(draft)), draft: draft.id }, settings);
  } catch {
    setNotice('draft', 'That draft could not be read from this browser’s storage.');
    if (!useSession.getState().problem) openExample(EXAMPLES[0]);
  }
}

/** The latest draft, or else Example 1. */
export async function openHome(): Promise<void> {
  const [latest] = listDrafts();
  if (latest) await openDraft(latest);
  else openExample(EXAMPLES[0]);
}
