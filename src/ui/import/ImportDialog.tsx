import { useState } from 'react';
import type { ReadOptions } from '../../formats/read/read.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { openAsDraft } from '../../state/opening.ts';
import { useTask } from '../../state/task.ts';
import { importer } from '../../state/workers.ts';
import type { Incoming } from '../../worker/import.worker.ts';
import { Dialog } from '../common/Dialog.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Options } from './Options.tsx';
import { Summary } from './Summary.tsx';
import { SourceList, SourcePicker } from './Sources.tsx';
import { Tables } from './Tables.tsx';
import { toIncoming, useDropAndPaste } from './incoming.ts';
import './import.css';

export default function ImportDialog({ files, pasted }: { files?: File[]; pasted?: string }) {
  const [sources, setSources] = useState(() => toIncoming(pasted ? [pasted] : (files ?? [])));
  const [options, setOptions] = useState<ReadOptions>({});
  const task = useTask(importer, 'preview', sources.length > 0 ? [sources, options] : null);
  const preview = task.latest;
  const ready = task.value?.problem;

  const add = (items: (File | string)[]) => setSources([...sources, ...toIncoming(items)]);
  useDropAndPaste(add);

  function remove(source: Incoming) {
    const rest = sources.filter((other) => other !== source);
    setSources(rest);
    // Corrections go by a table's name, and that table may have gone with its file.
    setOptions(rest.length > 0 ? { ...options, tables: [] } : {});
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
          {preview?.problem && <Summary problem={preview.problem} />}
          <div className="import-foot stack">
            <TaskStatus task={task} doing="Reading" />
            {preview?.error && (
              <p className="callout alert" role="alert">
                {preview.error.message}
              </p>
            )}
            <div className="row">
              <Options options={options} preview={preview} onChange={setOptions} />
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
