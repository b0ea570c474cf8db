import { useRef, useState } from 'react';
import type { ReadOptions } from '../../formats/read/options.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { openAsDraft } from '../../state/opening.ts';
import { useTask } from '../../state/task.ts';
import { importer } from '../../state/workers.ts';
import { tiesSentence } from '../../wording/ties.ts';
import type { Incoming } from '../../worker/import.worker.ts';
import { Dialog } from '../common/Dialog.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Options } from './Options.tsx';
import { Question } from './Question.tsx';
import { Summary } from './Summary.tsx';
import { SourceList, SourcePicker } from './Sources.tsx';
import { Tables } from './Tables.tsx';
import { TieRemedies } from './TieRemedies.tsx';
import { toIncoming, useDropAndPaste } from './incoming.ts';
import './import.css';

const AS_DETECTED: ReadOptions = {};

export default function ImportDialog({ files, pasted }: { files?: File[]; pasted?: string }) {
  const [sources, setSources] = useState(() => toIncoming(pasted ? [pasted] : (files ?? [])));
  /** The options after each correction or answer, so that the last can be taken back. */
  const [history, setHistory] = useState<ReadOptions[]>([]);
  const options = history.at(-1) ?? AS_DETECTED;
  const setOptions = (next: ReadOptions) => setHistory([...history, next]);
  const foot = useRef<HTMLDivElement>(null);
  const task = useTask(importer, 'preview', sources.length > 0 ? [sources, options] : null);
  const preview = task.latest;
  const ties = preview?.problem?.ties;
  const ready = task.value?.problem;

  const add = (items: (File | string)[]) => setSources([...sources, ...toIncoming(items)]);
  useDropAndPaste(add);

  function remove(source: Incoming) {
    const rest = sources.filter((other) => other !== source);
    setSources(rest);
    // Corrections go by a table's name, and that table may have gone with its file.
    setHistory(rest.length > 0 && history.length > 0 ? [{ ...options, tables: [] }] : []);
  }

  /** The button that was pressed is about to go, so the focus moves to what comes next. */
  function answer(next: ReadOptions) {
    setOptions(next);
    foot.current?.focus({ preventScroll: true });
  }

  function accept() {
    if (!ready) return;
    openAsDraft(ready.text);
    closeDialog();
  }

  return (
    <Dialog title="Import a problem" wide={sources.length > 0}>
      {sources.length === 0 ? (
        <SourcePicker onAdd={add} />
      ) : (
        <>
          <SourceList sources={sources} onAdd={add} onRemove={remove} />
          {preview && preview.tables.length > 0 && (
            <Tables
              preview={preview}
              chosen={options.tables ?? []}
              onChange={(tables) => setOptions({ ...options, tables })}
            />
          )}
          {preview?.problem && <Summary problem={preview.problem} onAnswer={answer} />}
          <div ref={foot} tabIndex={-1} className="import-foot stack">
            <TaskStatus task={task} doing="Reading" />
            {preview?.error && (
              <Question remark={preview.error} options={options} onAnswer={answer} />
            )}
            {ties && (
              <section className="import-question stack" aria-label="Ties">
                <p>{tiesSentence(ties)} Keep the ties to use another mechanism, or:</p>
                <div className="row">
                  <TieRemedies
                    ties={ties}
                    onBreak={(breakTies) => answer({ ...options, breakTies })}
                    onDropLast={() => answer({ ...options, lastTieUnacceptable: true })}
                  />
                </div>
              </section>
            )}
            <div className="row">
              <Options options={options} preview={preview} onChange={setOptions} />
              {history.length > 0 && (
                <button
                  type="button"
                  className="quiet"
                  onClick={() => setHistory(history.slice(0, -1))}
                >
                  Undo
                </button>
              )}
              <button
                type="button"
                className="primary push"
                aria-disabled={!ready}
                onClick={accept}
              >
                Open the problem
              </button>
            </div>
          </div>
        </>
      )}
    </Dialog>
  );
}
