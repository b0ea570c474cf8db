import { type Work, damagedLink, parseLink, printLink } from '../formats/links/link.ts';
import type { Settings } from '../formats/links/settings.ts';
import { EXAMPLES, exampleNamed } from '../lessons/examples.ts';
import { pageNumber } from '../lessons/lesson.ts';
import { listDrafts, readDraft } from './drafts.ts';
import { draftOfKey, wholeWork } from './long-texts.ts';
import { setNotice } from './notices.ts';
import { openRevision, openExample, openLesson } from './opening.ts';
import { useSession } from './session.ts';
import { resetSettings } from './settings.ts';
import { reader } from './workers.ts';

/** With a key, the name of a long text in this browser's storage. It means nothing elsewhere. */
export const LOCAL = 'local-';

export const notHeldHere = (): Error =>
  new Error(
    'This address stands for a problem too large to fit in it, which this browser does not hold. Ask for it as a file.',
  );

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

/** The text under a key or, if that has been cleared, its draft as it is now. */
async function resolveLocal(key: string, settings: Settings): Promise<() => void> {
  const draft = listDrafts().find(({ shelf }) => shelf === key) ?? readDraft(draftOfKey(key));
  const id = draft?.id ?? null;
  const exact = await wholeWork({ text: '', notes: draft?.notes ?? {}, shelf: key }, id);
  const work = exact ?? (draft && (await wholeWork(draft, id)));
  if (!work) throw notHeldHere();
  return () => {
    openRevision({ ...work, draft: id }, settings);
    if (!exact) setNotice('draft', 'This draft has been edited since that address was taken.');
  };
}

/** Fetches what a fragment names, and returns the means to show it. */
export async function resolveLink(fragment: string): Promise<() => void> {
  const homework = new URLSearchParams(fragment.slice(1)).get('homework');
  if (homework) {
    return () => {
      useSession.setState({ linkError: null });
      resetSettings({ homework });
    };
  }
  const link = parseLink(fragment);
  const { settings } = link;
  if ('packed' in link) {
    const work = await reader.call('unpack', [link.packed]);
    return () => openRevision({ ...work, draft: null }, settings);
  }
  const example = exampleNamed(link.name);
  if (example) {
    return () => openExample(example, Object.keys(settings).length > 0 ? settings : undefined);
  }
  if (link.name.startsWith(LOCAL)) return resolveLocal(link.name.slice(LOCAL.length), settings);
  const { lessonNamed } = await import('../lessons/list.ts');
  const lesson = lessonNamed(link.name.replace(/^lesson-/, ''));
  if (!lesson) throw damagedLink();
  return () => {
    resetSettings(settings);
    openLesson(lesson, pageNumber(lesson, settings.page));
  };
}
