import { useMemo } from 'react';
import { openDialog } from '../../state/dialogs.ts';
import { redo, undo } from '../../state/editing.ts';
import { useSession } from '../../state/session.ts';
import { Icon } from '../common/Icon.tsx';
import { IconButton } from '../common/IconButton.tsx';
import { useSliced } from '../common/use-sliced.ts';
import { Lists } from './Lists.tsx';
import { TextEditor } from './TextEditor.tsx';
import './editor.css';

/** The problem in two forms: chips to drag, and text. */
export function Editor() {
  const problem = useSession((session) => session.problem);
  const stale = useSession((session) => session.reading.error !== undefined);
  const canUndo = useSession((session) => session.past.length > 0);
  const canRedo = useSession((session) => session.future.length > 0);
  const listed = useSliced(problem, problem);
  const lists = useMemo(() => listed && <Lists problem={listed} />, [listed]);
  const hasMany = problem && problem.agents.length + problem.objects.length > 7;
  return (
    <section className={hasMany ? 'side editor long' : 'side editor'} aria-label="Problem">
      <div className="editor-title">
        <h2 title={problem?.title}>{problem?.title || 'Problem'}</h2>
        <IconButton icon="undo" label="Undo" aria-disabled={!canUndo} onClick={undo} />
        <IconButton icon="redo" label="Redo" aria-disabled={!canRedo} onClick={redo} />
      </div>
      {/* An edit to the chips would overwrite text that is still being put right. */}
      <div className="lists-frame" inert={stale}>
        {lists}
      </div>
      <TextEditor />
      <div className="editor-sources small">
        <button type="button" className="quiet" onClick={() => openDialog({ name: 'import' })}>
          <Icon name="open" />
          Import
        </button>
        <button type="button" className="quiet" onClick={() => openDialog({ name: 'random' })}>
          <Icon name="dice" />
          Random
        </button>
      </div>
    </section>
  );
}
