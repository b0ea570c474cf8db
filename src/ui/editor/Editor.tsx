import { type KeyboardEvent, useMemo } from 'react';
import type { Problem } from '../../core/problem.ts';
import { openDialog } from '../../state/dialogs.ts';
import { redo, undo } from '../../state/editing.ts';
import { prefer, usePreferences } from '../../state/preferences.ts';
import { useSession } from '../../state/session.ts';
import { useSetting } from '../../state/settings.ts';
import { Icon } from '../common/Icon.tsx';
import { IconButton } from '../common/IconButton.tsx';
import { useSliced } from '../common/use-sliced.ts';
import { Lists } from './Lists.tsx';
import { TextEditor } from './TextEditor.tsx';
import './editor.css';

/** Whether its lists need smaller type and a wider panel than a few one-letter names do. */
const isCrowded = ({ agents, objects }: Problem) =>
  agents.length + objects.length > 10 || [...agents, ...objects].some((x) => x.name.length > 3);

/** The panel in which the problem is edited. It folds to a rail. */
export function Editor() {
  const [setting, setSetting] = useSetting('editor');
  const title = useSession((session) => session.problem?.title);
  const crowded = useSession(({ problem }) => problem !== null && isCrowded(problem));
  const open = setting === 'on';
  const shape = open ? (crowded ? 'crowded' : '') : 'folded';
  return (
    <section className={`side editor ${shape}`} aria-label="Problem">
      <div className="editor-title">
        {open && <h2 title={title}>{title || 'Problem'}</h2>}
        <button
          type="button"
          className={open ? 'quiet icon-only' : 'quiet'}
          aria-label={open ? 'Fold the editor away' : undefined}
          title={open ? 'Fold the editor away' : undefined}
          aria-expanded={open}
          onClick={() => setSetting(open ? 'off' : 'on')}
        >
          <Icon name={open ? 'fold' : 'unfold'} />
          {!open && <span>Edit the problem</span>}
        </button>
      </div>
      {open && <Forms crowded={crowded} />}
    </section>
  );
}

/** The problem as lists of chips to drag, or as text. */
function Forms({ crowded }: { crowded: boolean }) {
  const problem = useSession((session) => session.problem);
  const stale = useSession((session) => session.reading.error !== undefined);
  const canUndo = useSession((session) => session.past.length > 0);
  const canRedo = useSession((session) => session.future.length > 0);
  const asText = usePreferences((preferences) => preferences.asText) || (stale && !problem);
  const listed = useSliced(problem, problem);
  const lists = useMemo(
    () => listed && <Lists problem={listed} crowded={crowded} />,
    [listed, crowded],
  );
  return (
    <>
      <div className="editor-tools">
        <FormTabs asText={asText} />
        {(canUndo || canRedo) && (
          <>
            <IconButton icon="undo" label="Undo" aria-disabled={!canUndo} onClick={undo} />
            <IconButton icon="redo" label="Redo" aria-disabled={!canRedo} onClick={redo} />
          </>
        )}
      </div>
      {!asText && (
        // An edit to the chips would overwrite text that is still being put right.
        <div className="lists-frame" role="tabpanel" aria-label="Lists" inert={stale}>
          {lists}
        </div>
      )}
      <TextEditor hidden={!asText} />
      <div className="editor-sources small">
        <button type="button" className="quiet" onClick={() => openDialog({ name: 'import' })}>
          <Icon name="open" />
          Import
        </button>
        <button type="button" className="quiet" onClick={() => openDialog({ name: 'find' })}>
          <Icon name="dice" />
          Find
        </button>
      </div>
    </>
  );
}

function FormTabs({ asText }: { asText: boolean }) {
  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    event.currentTarget.querySelector<HTMLElement>('[aria-selected=false]')!.focus();
    prefer({ asText: !asText });
  }
  return (
    <div role="tablist" aria-label="Form of the problem" onKeyDown={onKeyDown}>
      {[false, true].map((isText) => (
        <button
          key={String(isText)}
          type="button"
          role="tab"
          aria-selected={isText === asText}
          tabIndex={isText === asText ? 0 : -1}
          onClick={() => prefer({ asText: isText })}
        >
          {isText ? 'Text' : 'Lists'}
        </button>
      ))}
    </div>
  );
}
