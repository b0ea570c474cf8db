import { useState } from 'react';
import type { Preview } from '../../formats/read/preview.ts';
import type { TableSettings } from '../../formats/read/options.ts';
import { capitalized } from '../../formats/read/tables/guess/context.ts';
import { SHAPES, describeShape, isByColumn, sideOf } from '../../formats/read/tables/layout.ts';
import { Tabs } from '../common/Tabs.tsx';
import { type TableProps, Cells } from './Cells.tsx';
import { Choice } from './Choice.tsx';

const ROLES = [
  ['agents', 'Agents’ preferences'],
  ['objects', 'Capacities, priorities'],
  ['about-agents', 'Grades or the like'],
  ['ignore', 'Nothing: leave it out'],
] as const;

const NUMBERS = [
  ['ranks', 'Ranks: lowest is best'],
  ['scores', 'Scores: highest is best'],
] as const;

interface Props {
  preview: Preview;
  chosen: TableSettings[];
  onChange(chosen: TableSettings[]): void;
}

/** One table at a time: how it was read, with the means to correct that. */
export function Tables({ preview, chosen, onChange }: Props) {
  const { tables, error } = preview;
  // A new question brings its table forward, whichever was picked before.
  const [picked, setPicked] = useState<{ name: string; under?: string }>();
  const pick = (name: string) => setPicked({ name, under: error?.message });
  const isStale = error?.table !== undefined && picked?.under !== error.message;
  const table =
    tables.find(({ name }) => name === (isStale ? error.table : picked?.name)) ??
    tables.find(({ layout }) => layout?.role === 'agents') ??
    tables[0];
  const { name, layout } = table;
  const settings = chosen.find((other) => other.name === name) ?? { name };

  const question = error?.about?.table === name ? error : undefined;
  const asked = (['shape', 'numbers'] as const).find(
    (option) => question?.answers[1]?.change[option] && !question.answers[1].change.columns,
  );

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
        {(tables.length > 1 || layout?.role !== 'agents' || settings.role) && (
          <Choice
            label="Holds"
            options={ROLES}
            value={settings.role ?? layout?.role ?? (error ? null : 'ignore')}
            onChange={(role) => change({ name, role })}
          />
        )}
        <LayoutControls table={table} settings={settings} onChange={change} asked={asked} />
      </div>
      <Cells
        table={table}
        settings={settings}
        onChange={change}
        doubted={question?.about?.fields ?? []}
      />
    </>
  );
}

function LayoutControls(props: TableProps & { asked?: 'shape' | 'numbers' }) {
  const { table, settings, onChange, asked } = props;
  const { layout, rows } = table;
  if (!layout) return null;
  const { name, role, shape, headerRow, numbers } = settings;
  const top = (isByColumn(layout.shape) ? layout.names[0] : layout.header) ?? -1;
  // The columns that suit one shape or one row of headings do not suit another.
  const kept = { name, role, shape, headerRow, numbers };
  return (
    <>
      {layout.role !== 'about-agents' && (
        <Choice
          label="Shape"
          options={SHAPES.map((option) => [
            option,
            capitalized(
              describeShape(
                option,
                sideOf(layout.role),
                layout.isTicked && option === layout.shape,
              ),
            ),
          ])}
          value={shape ?? (asked === 'shape' ? null : layout.shape)}
          onChange={(shape) => onChange({ ...kept, shape })}
        />
      )}
      <Choice
        label="Headings"
        options={[['0', 'None'], ...rows.map((row) => [`${row + 1}`, `Row ${row + 1}`] as const)]}
        value={String(headerRow ?? top + 1)}
        onChange={(row) => onChange({ ...kept, headerRow: Number(row) })}
      />
      {(layout.numbers !== null || asked === 'numbers') && (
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
