import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Incoming } from '../../worker/import.worker.ts';
import { Icon } from '../common/Icon.tsx';
import { IconButton } from '../common/IconButton.tsx';
import type { Add } from './incoming.ts';

/** Takes the focus when it appears, since whatever had it has just gone. */
function FileButton(props: { onAdd: Add; className: string; children: ReactNode }) {
  const input = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => button.current!.focus(), []);
  return (
    <>
      <button
        ref={button}
        type="button"
        className={props.className}
        data-autofocus
        onClick={() => input.current!.click()}
      >
        {props.children}
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          props.onAdd([...currentTarget.files!]);
          currentTarget.value = '';
        }}
      />
    </>
  );
}

export function SourcePicker({ onAdd }: { onAdd: Add }) {
  const [typed, setTyped] = useState('');
  return (
    <>
      <div className="import-drop stack">
        <FileButton onAdd={onAdd} className="primary">
          <Icon name="open" />
          Choose files
        </FileButton>
        <p>or drop them here</p>
        <p className="muted small">CSV, TSV, Excel, PrefLib, JSON or problem text</p>
      </div>
      <label className="import-field">
        Or paste cells from a spreadsheet
        <textarea
          rows={3}
          placeholder={'Name\t1st\t2nd\nAna\tNorth\tSouth\nBen\tSouth\tNorth'}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
      </label>
      {typed.trim() !== '' && (
        <button type="button" onClick={() => onAdd([typed])}>
          Read this text
        </button>
      )}
      <p className="muted small">
        A table may have a row of choices for each agent, a column for each agent, a grid of ranks
        or ratings, or a row for each agent and object. Nothing leaves this browser.
      </p>
    </>
  );
}

interface ListProps {
  sources: Incoming[];
  onAdd: Add;
  onRemove(source: Incoming): void;
}

export function SourceList({ sources, onAdd, onRemove }: ListProps) {
  return (
    <div className="row small">
      {sources.map((source) => (
        <span key={source.id} className="import-source">
          <span>{source.name}</span>
          <IconButton
            icon="close"
            label={`Remove ${source.name}`}
            onClick={() => onRemove(source)}
          />
        </span>
      ))}
      <FileButton key={sources.length} onAdd={onAdd} className="quiet">
        <Icon name="plus" />
        Add capacities or priorities
      </FileButton>
      <span className="muted import-hint">or drop or paste them here</span>
    </div>
  );
}
