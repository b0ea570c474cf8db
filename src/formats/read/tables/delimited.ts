import Papa from 'papaparse';
import { InputError } from '../../input-error.ts';
import { checkLimit } from '../../limits.ts';
import { isSpaced, spacedCells } from './spaced.ts';
import { TableBuilder } from './table-builder.ts';
import type { Table } from './table.ts';

/** Where two split as many rows, the one that is rarer inside cells wins. */
const DELIMITERS = ['\t', ';', ',', '|'];

/** Reads CSV, TSV, pasted cells, a Markdown table, or cells that are parted by spaces. */
export function readDelimited(input: string, name: string): Table {
  const declared = /^"?sep=(.)"?(?=[\r\n])/i.exec(input);
  const text = input.slice(declared?.[0].length).replace(/\r\n?/g, '\n');
  checkLimit('rows', countLines(text), name);
  const delimiter = declared?.[1] ?? delimiterOf(text);
  const builder = new TableBuilder(name, false);
  const hasSpaces = !declared && isSpaced(text);
  // Without quotation marks there is nothing to parse, and splitting is quicker.
  if (hasSpaces || !text.includes('"')) {
    for (const line of text.split('\n'))
      builder.addRow(hasSpaces ? spacedCells(line) : line.split(delimiter));
    return builder.table;
  }
  Papa.parse<string[]>(withQuotesAtEdges(text, delimiter), {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      if (errors.length > 0) {
        const reason = 'a quotation mark is never closed, or stands in the middle of a cell.';
        throw new InputError(builder.place, reason);
      }
      builder.addRow(data);
    },
  });
  return builder.table;
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function delimiterOf(text: string): string {
  const opening = text.trimStart().slice(0, 200_000);
  const lines = opening.replace(/"[^"]*"/g, '').split('\n', 50);
  const splits = DELIMITERS.map((mark) => lines.filter((line) => line.includes(mark)).length);
  const most = Math.max(...splits);
  return most === 0 ? ',' : DELIMITERS[splits.indexOf(most)];
}

/** People type `a, "b, c"`, but a quotation mark opens a cell only as its first character. */
function withQuotesAtEdges(text: string, delimiter: string): string {
  if (!text.includes('"')) return text;
  return text
    .replace(/(^|[\n\t;,|]) {1,20}"(?!")/g, (whole, before) =>
      ['', '\n', delimiter].includes(before) ? `${before}"` : whole,
    )
    .replace(/" {1,20}$/, '"');
}
