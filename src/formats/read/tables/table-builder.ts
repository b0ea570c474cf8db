import { LIMITS, checkLimit } from '../../limits.ts';
import { memoized } from '../../memoized.ts';
import type { Table } from './table.ts';

/** Room for titles, headings and a second table, beside the most agents there can be. */
const SPARE = LIMITS.objects + 100;

/** A long table has a row for each list entry, but few columns. */
const NARROW = 30;

/** Gathers rows, and refuses as soon as there are too many. */
export class TableBuilder {
  readonly table: Table;
  private filled = 0;
  private width = 0;
  /** Equal cells then share one string, which saves most of a large table's memory. */
  private readonly tidyOnce = memoized(tidyCell);

  constructor(name: string, isSheet: boolean) {
    this.table = { name, isSheet, rows: [] };
  }

  /** The row in hand. */
  get place(): string {
    return `${this.table.name}, row ${this.table.rows.length + 1}`;
  }

  /** The cells are tidied in place, and become the row. */
  addRow(cells: string[]): void {
    let { length } = cells;
    while (length > 0 && cells[length - 1].trim() === '') length--;
    const filled = (this.filled += Math.min(length, 1));
    const width = (this.width = Math.max(this.width, length));
    checkLimit('agents', (width > NARROW ? Math.max(filled, width) : 0) - SPARE, this);
    checkLimit('cells', filled * width, this);
    cells.length = length;
    for (let at = 0; at < length; at++) cells[at] = this.tidyOnce(cells[at]);
    this.table.rows.push(cells);
  }
}

/** What people and programs put in a cell to say that it is empty, and Markdown's rule. */
const FILLER = /^(?::?[-–—]+:?|#?[nN]\/[aA]|NA|NaN|nan|NULL|null)$/;

const ODD_SPACE = /[^\S ]|[\u0085\u200b]| {2}/;

function tidyCell(cell: string): string {
  const text = (ODD_SPACE.test(cell) ? cell.replace(/[\s\u0085\u200b]+/g, ' ') : cell).trim();
  if (FILLER.test(text)) return '';
  // Spreadsheets guard text from being taken for a formula as '=1+1 or ="007".
  const isGuarded = text[0] === "'" || text[0] === '=';
  return isGuarded ? text.replace(/^'(?=[-=+@])|^="([^"]*)"$/, '$1') : text;
}
