import { range } from '../../core/lists.ts';
import type { TablePreview } from '../../formats/read/preview.ts';
import type { TableSettings } from '../../formats/read/read.ts';
import { type Layout, isByColumn, isGrid } from '../../formats/read/tables/layout.ts';
import { columnLetters } from '../../formats/read/tables/table.ts';
import { type Purpose, purposeOf, withPurpose } from './purpose.ts';

export interface TableProps {
  table: TablePreview;
  settings: TableSettings;
  onChange(settings: TableSettings): void;
}

/** The corner of the table, with a menu on each column (or row) that says what it is used for. */
export function Cells({ table, settings, onChange }: TableProps) {
  const { name, layout, rows, columns, cells, rowCount, columnCount } = table;
  const byColumn = layout !== null && isByColumn(layout.shape);

  function menu(label: string, field: number) {
    if (!layout) return null;
    return (
      <select
        aria-label={label}
        value={purposeOf(layout, field)}
        onChange={({ target }) =>
          onChange({ ...settings, ...withPurpose(layout, field, target.value as Purpose) })
        }
      >
        {purposesFor(layout, field).map(([purpose, text]) => (
          <option key={purpose} value={purpose}>
            {text}
          </option>
        ))}
      </select>
    );
  }

  function kindOf(row: number, column: number): string {
    const [line, field] = byColumn ? [column, row] : [row, column];
    if (!layout || purposeOf(layout, field) === 'out') return 'out';
    if (line === layout.header) return 'heading';
    return line < layout.start ? 'out' : layout.names.includes(field) ? 'name' : 'value';
  }

  const hidden = [
    ...(rowCount > rows.length
      ? [`${rows.length} of ${rowCount.toLocaleString('en-US')} rows`]
      : []),
    ...(columnCount > columns.length
      ? [`${columns.length} of ${columnCount.toLocaleString('en-US')} columns`]
      : []),
  ];

  return (
    <div>
      <div className="import-cells" role="group" aria-label={`Cells of ${name}`} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <td />
              {columns.map((column) => (
                <th key={column} scope="col">
                  <span>{columnLetters(column)}</span>
                  {!byColumn && menu(`Column ${columnLetters(column)}`, column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, down) => (
              <tr key={row}>
                <th scope="row">
                  <span>{row + 1}</span>
                  {byColumn && menu(`Row ${row + 1}`, row)}
                </th>
                {columns.map((column, across) => (
                  <td key={column} data-kind={kindOf(row, column)}>
                    {cells[down][across]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {hidden.length > 0 && <p className="muted small">Showing {hidden.join(' and ')}.</p>}
    </div>
  );
}

const MOST_POSITIONS = 60;

function purposesFor({ side, shape, list }: Layout, field: number): [Purpose, string][] {
  const at = list.indexOf(field);
  const count = Math.max(at + 1, Math.min(list.length + Number(at < 0), MOST_POSITIONS));
  const [choice, other] = side === 'agents' ? ['Choice', 'Object'] : ['Priority', 'Agent'];
  return [
    ['out', 'Leave out'],
    ['name', 'Name'],
    ['count', side === 'agents' ? 'Demand' : 'Capacity'],
    ...(isGrid(shape)
      ? [[`${at < 0 ? list.length : at}`, other] as [Purpose, string]]
      : range(count).map((place): [Purpose, string] => [`${place}`, `${choice} ${place + 1}`])),
  ];
}
