import type { TableSettings } from '../../formats/read/options.ts';
import type { TablePreview } from '../../formats/read/preview.ts';
import { isByColumn } from '../../formats/read/tables/layout.ts';
import { columnLetters } from '../../formats/read/tables/table.ts';
import { type Purpose, purposeOf, purposesFor, withPurpose } from './purpose.ts';

export interface TableProps {
  table: TablePreview;
  settings: TableSettings;
  onChange(settings: TableSettings): void;
}

/** The corner of the table, with a menu on each column (or row) that says what it is used for. */
export function Cells({ table, settings, onChange, doubted }: TableProps & { doubted: number[] }) {
  const { name, layout, rows, columns, cells, rowCount, columnCount } = table;
  const byColumn = layout !== null && isByColumn(layout.shape);

  function menu(label: string, field: number) {
    if (!layout) return null;
    return (
      <select
        aria-label={label}
        className={doubted.includes(field) ? 'import-undecided' : undefined}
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
    if (layout.header !== null && line >= layout.header && line < layout.start) return 'heading';
    return !layout.lines.includes(line) && line !== layout.countLine
      ? 'out'
      : layout.names.includes(field)
        ? 'name'
        : 'value';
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
