import { type Work, damagedLink, parseLink, printLink } from '../formats/links/link.ts';
import type { Settings } from '../formats/links/settings.ts';
import { EXAMPLES, exampleNamed } from '../lessons/examples.ts';
import { pageNumber } from '../lessons/lesson.ts';
import { listDrafts } from './drafts.ts';
import { openVersion, openExample, openLesson } from './opening.ts';
import { useSession } from './session.ts';
import { resetSettings } from './settings.ts';
import { unshelved } from './shelf.ts';
import { reader } from './workers.ts';

/** The name of a long text on this browser's shelf. It means nothing anywhere else. */
export const SHELVED = 'local-';

let packed: { work: Work; value: Promise<string> } | undefined;

function packOnce(work: Work): Promise<string> {
  if (packed?.work.text !== work.text || packed.work.notes !== work.notes) {
    packed = { work, value: reader.call('pack', [work]) };
    packed.value.catch(() => (packed = undefined));
  }
  return packed.value;
}

/** A fragment that carries the last good problem, its notes and these settings to anyone. */
export async function fragmentFor(settings: Settings): Promise<string> {
  const { source, text, notes } = useSession.getState();
  const work = { text: source || text, notes };
  const example = EXAMPLES.find((candidate) => candidate.text === work.text);
  if (!example || Object.keys(notes).length > 0) {
    return printLink({ packed: await packOnce(work), settings });
  }
  // The bare name of such an example would open it in a view of its own.
  const view: Settings = example.settings ? { view: 'steps' } : {};
  return printLink({ name: example.name, settings: { ...view, ...settings } });
}

/** Fetches what a fragment names, and returns the means to show it. */
export async function resolveLink(fragment: string): Promise<() => void> {
  const link = parseLink(fragment);
  const { settings } = link;
  if ('packed' in link) {
    const work = await reader.call('unpack', [link.packed]);
    return () => openVersion({ ...work, draft: null }, settings);
  }
  const example = exampleNamed(link.name);
  if (example) {
    return () => openExample(example, Object.keys(settings).length > 0 ? settings : undefined);
  }
  if (link.name.startsWith(SHELVED)) {
    const shelf = link.name.slice(SHELVED.length);
    const draft = listDrafts().find((candidate) => candidate.shelf === shelf);
    const work = await unshelved(draft ?? { text: '', notes: {}, shelf });
    return () => openVersion({ ...work, draft: draft?.id ?? null }, settings);
  }
  const { lessonNamed } = await import('../lessons/list.ts');
  const lesson = lessonNamed(link.name.replace(/^lesson-/, ''));
  if (!lesson) throw damagedLink();
  return () => {
    resetSettings(settings);
    openLesson(lesson, pageNumber(lesson, settings.page));
  };
}
