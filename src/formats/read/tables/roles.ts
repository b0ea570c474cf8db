import { positionIn, roleOfName, says } from '../vocabulary.ts';
import type { Known } from './layout.ts';
import { findHeader, keyOf, most } from './profile.ts';
import { type Table, filledIn, viewOf } from './table.ts';

function headingsOf(table: Table): string[] {
  const view = viewOf(table, false);
  const { header } = findHeader(view);
  return header === null ? [] : filledIn(view, header);
}

export const hasCapacities = (table: Table): boolean =>
  headingsOf(table).some((heading) => says(heading, 'capacity'));

/** Above 0 for a table that looks like the agents', and below for the objects'. */
function leaning(table: Table): number {
  const headings = headingsOf(table);
  const has = (kind: 'agents' | 'objects' | 'capacity' | 'list') =>
    Number(headings.some((heading) => says(heading, kind)));
  const named = { agents: 2, objects: -2, none: 0 }[roleOfName(table.name) ?? 'none'];
  const isListed = has('list') || Number(headings.some((x) => positionIn(x) !== null));
  return named + has('agents') + 2 * isListed - 3 * has('objects') - 4 * has('capacity');
}

const isProse = (table: Table): boolean => table.rows.every((row) => row.length < 2);

/** The table most likely to hold the agents' preferences; the first, if nothing tells. */
export function likeliestAgents(tables: Table[]): Table {
  const scores = tables.map((table) => (isProse(table) ? -Infinity : leaning(table)));
  const isFirstFile = !tables[0].isSheet && scores[0] >= 0;
  return tables[isFirstFile ? 0 : scores.indexOf(Math.max(...scores))];
}

/** A workbook may hold notes and results too. A file was added on purpose. */
export function isAboutObjects(table: Table, known: Known): boolean {
  if (!table.isSheet || leaning(table) < 0 || roleOfName(table.name) === 'objects') return true;
  const view = viewOf(table, false);
  return most(view.lines, (line) => known.objects.has(keyOf(view.text(line, view.fields[0]))));
}

/** Splits off a table of objects that stands under the agents' table, after an empty row. */
export function splitStacked(table: Table): Table[] {
  const { rows } = table;
  const top = rows.findIndex((row) => row.length > 1);
  const at = rows.findIndex((row, index) => {
    if (index <= top + 1 || rows[index - 1].length > 1) return false;
    const [first = '', ...rest] = row.filter((cell) => cell !== '');
    const isHeaded = says(first, 'objects') || rest.some((cell) => says(cell, 'capacity'));
    return isHeaded && rest.length > 0 && row.join() !== rows[top].join();
  });
  if (top < 0 || at < 0) return [table];
  const end = rows[at - 1].length === 1 && roleOfName(rows[at - 1][0]) === 'objects' ? at - 1 : at;
  const lower = rows.map((row, index) => (index < at ? [] : row));
  return [
    { ...table, rows: rows.slice(0, end) },
    { name: `${table.name} (lower table)`, isSheet: false, rows: lower },
  ];
}
