import { range } from '../../../core/lists.ts';
import type { Word } from '../../outline.ts';

export interface Table {
  /** The sheet's name, or the file's. */
  name: string;
  isSheet: boolean;
  /** Tidied cells, by row and column. Empty ones at the end of a row are left off. */
  rows: string[][];
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** Its place is put into words only if a message needs it. */
class Cell implements Word {
  readonly text: string;
  private readonly table: Table;
  private readonly row: number;
  private readonly column: number;

  constructor(text: string, table: Table, row: number, column: number) {
    this.text = text;
    this.table = table;
    this.row = row;
    this.column = column;
  }

  get place(): string {
    return `${this.table.name}, cell ${columnLetters(this.column)}${this.row + 1}`;
  }
}

/** A table seen as a line per agent or object, whether its lines are rows or columns. */
export interface View {
  table: Table;
  /** The indices of the lines that are not empty. */
  lines: number[];
  /** The same, across the lines. */
  fields: number[];
  text(line: number, field: number): string;
  word(line: number, field: number, text?: string): Word;
  /** Such as `column C`. */
  label(field: number): string;
  lineLabel(line: number): string;
}

/** Rows and columns by index. */
export interface Extent {
  rows: number[];
  columns: number[];
}

const extents = new WeakMap<Table, Extent>();

/** The rows and columns that are not empty. */
export function extentOf(table: Table): Extent {
  if (extents.has(table)) return extents.get(table)!;
  const rows: number[] = [];
  const width = table.rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const isFilled = new Uint8Array(width);
  table.rows.forEach((cells, row) => {
    if (cells.some(Boolean)) rows.push(row);
    for (let at = 0; at < cells.length; at++) if (cells[at] !== '') isFilled[at] = 1;
  });
  extents.set(table, { rows, columns: range(width).filter((column) => isFilled[column]) });
  return extents.get(table)!;
}

export function viewOf(table: Table, byColumn: boolean, extent = extentOf(table)): View {
  const text = (row: number, column: number) => table.rows[row]?.[column] ?? '';
  const word = (row: number, column: number, shown = text(row, column)) =>
    new Cell(shown, table, row, column);
  const ofRow = (row: number) => `row ${row + 1}`;
  const ofColumn = (column: number) => `column ${columnLetters(column)}`;
  const { rows, columns } = extent;
  if (!byColumn)
    return { table, lines: rows, fields: columns, text, word, label: ofColumn, lineLabel: ofRow };
  return {
    table,
    lines: columns,
    fields: rows,
    text: (line, field) => text(field, line),
    word: (line, field, shown) => word(field, line, shown),
    label: ofRow,
    lineLabel: ofColumn,
  };
}

export const filledIn = (view: View, line: number): string[] =>
  view.fields.map((field) => view.text(line, field)).filter(Boolean);
