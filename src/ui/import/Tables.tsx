import { useState } from 'react';
import type { Preview } from '../../formats/read/preview.ts';
import type { TableSettings } from '../../formats/read/read.ts';
import { SHAPES, describeShape, isByColumn, isGrid } from '../../formats/read/tables/layout.ts';
import { Tabs } from '../common/Tabs.tsx';
import { type TableProps, Cells } from './Cells.tsx';
import { Choice } from './Choice.tsx';

const ROLES = [
  ['agents', 'Agents’ preferences'],
  ['objects', 'Capacities, priorities'],
  ['ignore', 'Nothing: leave it out'],
] as const;

const NUMBERS = [
  ['ranks', 'Ranks: lowest is best'],
  ['scores', 'Scores: highest is best'],
] as const;

const capitalized = (text: string) => text[0].toUpperCase() + text.slice(1);

interface Props {
  preview: Preview;
  chosen: TableSettings[];
  onChange(chosen: TableSettings[]): void;
}

/** One table at a time: how it was read, with the means to correct that. */
export function Tables({ preview, chosen, onChange }: Props) {
  const { tables, error } = preview;
  const [picked, pick] = useState<string>();
  const table =
    tables.find(({ name }) => name === (picked ?? error?.table)) ??
    tables.find(({ layout }) => layout?.side === 'agents') ??
    tables[0];
  const { name, layout } = table;
  const settings = chosen.find((other) => other.name === name) ?? { name };

  function change(next: TableSettings) {
    const isRival = ({ role }: TableSettings) => role === 'agents' && next.role === 'agents';
    pick(name);
    onChange([...chosen.filter((other) => other.name !== name && !isRival(other)), next]);
  }

  return (
    <>
      {tables.length > 1 && (
        <div>
          <Tabs
            label="Table"
            options={tables.map((x) => [x.name, x.name])}
            value={name}
            onChange={pick}
          />
        </div>
      )}
      <div className="import-controls">
        {(tables.length > 1 || layout?.side !== 'agents' || settings.role) && (
          <Choice
            label="Holds"
            options={ROLES}
            value={settings.role ?? layout?.side ?? (error ? null : 'ignore')}
            onChange={(role) => change({ name, role })}
          />
        )}
        <LayoutControls table={table} settings={settings} onChange={change} />
      </div>
      <Cells table={table} settings={settings} onChange={change} />
    </>
  );
}

function LayoutControls({ table: { layout, rows }, settings, onChange }: TableProps) {
  if (!layout) return null;
  const { name, role, shape, headerRow, numbers } = settings;
  const top = (isByColumn(layout.shape) ? layout.names[0] : layout.header) ?? -1;
  // The columns that suit one shape or one row of headings do not suit another.
  const kept = { name, role, shape, headerRow, numbers };
  return (
    <>
      <Choice
        label="Shape"
        options={SHAPES.map((option) => [option, capitalized(describeShape(option, layout.side))])}
        value={shape ?? (layout.doubt ? null : layout.shape)}
        onChange={(shape) => onChange({ ...kept, shape })}
      />
      <Choice
        label="Headings"
        options={[['0', 'None'], ...rows.map((row) => [`${row + 1}`, `Row ${row + 1}`] as const)]}
        value={String(headerRow ?? top + 1)}
        onChange={(row) => onChange({ ...kept, headerRow: Number(row) })}
      />
      {isGrid(layout.shape) && (
        <Choice
          label="Numbers"
          options={NUMBERS}
          value={numbers ?? layout.numbers}
          onChange={(numbers) => onChange({ ...settings, numbers })}
        />
      )}
    </>
  );
}
