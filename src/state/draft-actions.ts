// What the list of drafts can do.
import { draftTitle, withTitle } from './draft-titles.ts';
import { type Draft, deleteDraft, holds, listDrafts, saveDraft } from './drafts.ts';
import { editText } from './editing.ts';
import { openAsDraft, workOf } from './opening.ts';
import { useSession } from './session.ts';

const STARTER = `agents
Ana: North > South
Ben: North > South

objects
North:
South:
`;

/** The title, with a number if a draft has it already. */
function unusedTitle(title: string): string {
  const used = new Set(listDrafts().map(({ text }) => draftTitle(text)));
  let candidate = title;
  for (let number = 2; used.has(candidate); number++) candidate = `${title} ${number}`;
  return candidate;
}

export const newDraft = (): void => openAsDraft(withTitle(STARTER, unusedTitle('New problem')));

export async function duplicateDraft(draft: Draft): Promise<void> {
  const work = await workOf(draft);
  if (!work) return;
  const text = withTitle(work.text, unusedTitle(`${draftTitle(work.text)}, copy`));
  saveDraft(null, { ...work, text }, true);
}

export async function renameDraft(draft: Draft, title: string): Promise<void> {
  const work = await workOf(draft);
  if (!work) return;
  const text = withTitle(work.text, title);
  const open = useSession.getState();
  if (open.draft === draft.id && open.text === work.text) editText(text);
  else saveDraft(holds(draft.id, work) ? draft.id : null, { ...work, text }, true);
}

/** If it is the problem on view, that stays on view, in no draft until it is edited. */
export function removeDraft(draft: Draft): void {
  if (useSession.getState().draft === draft.id) useSession.setState({ draft: null });
  deleteDraft(draft);
}
