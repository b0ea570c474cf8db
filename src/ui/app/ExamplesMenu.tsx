import type { Settings } from '../../formats/links/settings.ts';
import { DIVISION_EXAMPLES } from '../../lessons/division-examples.ts';
import { DC_EXAMPLES } from '../../lessons/examples.ts';
import { FAIRNESS_EXAMPLES } from '../../lessons/fairness-examples.ts';
import type { Example } from '../../lessons/lesson.ts';
import { openDialog } from '../../state/dialogs.ts';
import { newDraft } from '../../state/draft-actions.ts';
import { draftTitle } from '../../state/draft-titles.ts';
import { openDraft, openExample } from '../../state/opening.ts';
import { useSetting, useSettings } from '../../state/settings.ts';
import { MenuItem } from '../common/Menu.tsx';
import { useDrafts, whenSaved } from '../editor/use-drafts.ts';
import './examples-menu.css';

/** Each is folded, except in its own view. */
const GROUPS = [
  { view: 'fairness', title: 'For Fairness', examples: FAIRNESS_EXAMPLES },
  { view: 'division', title: 'For Division', examples: DIVISION_EXAMPLES },
];

const RECENT_DRAFTS = 3;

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

export default function ExamplesMenu() {
  const drafts = useDrafts();
  const [current] = useSetting('view');
  return (
    <div className="examples-menu">
      {DC_EXAMPLES.map(item)}
      {GROUPS.map(({ view, title, examples }) => (
        <details key={view} open={view === current}>
          <summary>{title}</summary>
          {examples.map(item)}
        </details>
      ))}
      <h2>Your own</h2>
      {drafts.slice(0, RECENT_DRAFTS).map((draft) => (
        <MenuItem
          key={draft.id}
          title={`Draft: ${draftTitle(draft.text)}`}
          hint={whenSaved(draft)}
          onClick={() => openDraft(draft, stayingPut())}
        />
      ))}
      {drafts.length > 0 && (
        <MenuItem
          title={`All drafts (${drafts.length})…`}
          hint="rename, duplicate, delete"
          onClick={() => openDialog({ name: 'drafts' })}
        />
      )}
      <MenuItem title="New problem" onClick={newDraft} />
    </div>
  );
}
