import { useState } from 'react';
import type { Settings } from '../../formats/links/settings.ts';
import { DIVISION_EXAMPLES } from '../../lessons/division-examples.ts';
import { DC_EXAMPLES } from '../../lessons/examples.ts';
import { FAIRNESS_EXAMPLES } from '../../lessons/fairness-examples.ts';
import type { Example } from '../../lessons/lesson.ts';
import { type Draft, deleteDraft, listDrafts } from '../../state/drafts.ts';
import { openDraft, openExample } from '../../state/opening.ts';
import { useSettings } from '../../state/settings.ts';
import { IconButton } from '../common/IconButton.tsx';
import { MenuItem } from '../common/Menu.tsx';

/** A problem opened from here stays in the Fairness view, which suits any. */
function stayingPut(): Settings | undefined {
  const { view } = useSettings.getState();
  return view === 'fairness' ? { view } : undefined;
}

const item = (example: Example) => (
  <MenuItem
    key={example.name}
    title={example.title}
    hint={example.hint}
    onClick={() => openExample(example, example.settings ?? stayingPut())}
  />
);

export function ExamplesMenu() {
  const [drafts, setDrafts] = useState(listDrafts);
  function remove(draft: Draft) {
    if (!confirm(`Delete your draft “${titleOf(draft)}”?`)) return;
    deleteDraft(draft);
    setDrafts(listDrafts());
  }
  return (
    <>
      {DC_EXAMPLES.map(item)}
      {drafts.length > 0 && <h2>Your drafts</h2>}
      {drafts.map((draft) => (
        <div key={draft.id} className="draft">
          <MenuItem
            title={`Draft: ${titleOf(draft)}`}
            hint={new Date(draft.saved).toLocaleString([], {
              dateStyle: 'medium',
              timeStyle: 'short',
            })}
            onClick={() => openDraft(draft, stayingPut())}
          />
          <IconButton
            icon="trash"
            label={`Delete ${titleOf(draft)}`}
            onClick={() => remove(draft)}
          />
        </div>
      ))}
      <h2>Fairness</h2>
      {FAIRNESS_EXAMPLES.map(item)}
      <h2>Division</h2>
      {DIVISION_EXAMPLES.map(item)}
    </>
  );
}

/** Its title, or else its first list. */
const titleOf = ({ text }: Draft): string =>
  /^.*:.*$/m
    .exec(text.slice(0, 2000))?.[0]
    .replace(/^title:/i, '')
    .trim()
    .slice(0, 60) || 'untitled';
