import type { Word } from '../../outline.ts';
import { LIMITS, checkLimit } from '../../limits.ts';
import { memoized } from './cells.ts';

export interface Table {
  /** The sheet's name, or the file's. */
  name: string;
  isSheet: boolean;
  /** Tidied cells, by row and column. Empty ones at the end of a row are left off. */
  rows: string[][];
}

/** Room for titles, headings and a second table, beside the most agents there can be. */
const SPARE = LIMITS.objects + 100;

/** A long table has a row for each list entry, but few columns. */
const NARROW = 30;

/** Gathers rows, and refuses as soon as there are too many. */
export function tableBuilder(name: string, isSheet: boolean) {
  const table: Table = { name, isSheet, rows: [] };
  let [filled, width] = [0, 0];
  // Equal cells then share one string, which saves most of a large table's memory.
  const tidyOnce = memoized(tidy);
  const nextRow = {
    get place() {
      return `${name}, row ${table.rows.length + 1}`;
    },
  };
  function add(cells: string[]): void {
    let { length } = cells;
    while (length > 0 && cells[length - 1].trim() === '') length--;
    if (length > 0) filled++;
    width = Math.max(width, length);
    checkLimit('agents', (width > NARROW ? Math.max(filled, width) : 0) - SPARE, nextRow);
    checkLimit('cells', filled * width, nextRow);
    table.rows.push(cells.slice(0, length).map(tidyOnce));
  }
  return { table, add };
}

/** What people and programs put in a cell to say that it is empty, and Markdown's rule. */
const FILLER = /^(?::?[-–—]+:?|#?[nN]\/[aA]|NA|NaN|nan|NULL|null)$/;

function tidy(cell: string): string {
  const text = (
    /[^\S ]|[\u0085\u200b]| {2}/.test(cell) ? cell.replace(/[\s\u0085\u200b]+/g, ' ') : cell
  ).trim();
  // Spreadsheets guard text from being taken for a formula as '=1+1 or ="007".
  return FILLER.test(text) ? '' : text.replace(/^'(?=[-=+@])|^="([^"]*)"$/, '$1');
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
  const columns = new Set<number>();
  table.rows.forEach((cells, row) => {
    if (cells.some(Boolean)) rows.push(row);
    for (let at = 0; at < cells.length; at++) if (cells[at] !== '') columns.add(at);
  });
  extents.set(table, { rows, columns: [...columns].sort((x, y) => x - y) });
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
    return { lines: rows, fields: columns, text, word, label: ofColumn, lineLabel: ofRow };
  return {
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
