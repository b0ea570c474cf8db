import type { Word } from '../../outline.ts';
import { LIMITS, checkLimit } from '../../limits.ts';

export interface Table {
  /** The sheet's name, or the file's. */
  name: string;
  isSheet: boolean;
  /** Tidied cells, by row and column. Empty ones at the end of a row are left off. */
  rows: string[][];
}

/** Room for titles, headings and a second table, beside the most agents there can be. */
const SPARE = LIMITS.objects + 100;

/** Gathers rows, and refuses as soon as there are too many. */
export function tableBuilder(name: string, isSheet: boolean) {
  const table: Table = { name, isSheet, rows: [] };
  let [filled, width] = [0, 0];
  function add(cells: string[]): void {
    const place = `${name}, row ${table.rows.length + 1}`;
    const length = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    if (length > 0) filled++;
    width = Math.max(width, length);
    checkLimit('agents', Math.max(filled, width) - SPARE, place);
    checkLimit('cells', filled * width, place);
    const row = cells.slice(0, length).map(tidy);
    table.rows.push(row);
  }
  return { table, add };
}

/** What people and programs put in a cell to say that it is empty, and Markdown's rule. */
const FILLER = /^(?::?[-–—]+:?|#?[nN]\/[aA]|NA|NaN|nan|NULL|null)$/;

function tidy(cell: string): string {
  if (/^[\w.]{0,2}$/.test(cell) && cell !== 'NA') return cell;
  const text = cell.replace(/[\s\u0085\u200b]+/g, ' ').trim();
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
}

export function viewOf(table: Table, byColumn: boolean): View {
  const [rows, columns] = [new Set<number>(), new Set<number>()];
  table.rows.forEach((cells, row) => {
    cells.forEach((cell, column) => cell !== '' && columns.add(column));
    if (cells.some((cell) => cell !== '')) rows.add(row);
  });
  const [down, across] = [[...rows], [...columns].sort((x, y) => x - y)];
  const at = (row: number, column: number) => table.rows[row]?.[column] ?? '';
  const word = (row: number, column: number, text = at(row, column)) =>
    new Cell(text, table, row, column);
  if (!byColumn) return { lines: down, fields: across, text: at, word };
  return {
    lines: across,
    fields: down,
    text: (line, field) => at(field, line),
    word: (line, field, text) => word(field, line, text),
  };
}

export const filledIn = (view: View, line: number): string[] =>
  view.fields.map((field) => view.text(line, field)).filter((text) => text !== '');
