// The columns and rows that the options name, by heading or by position.
import { InputError, quoted } from '../../input-error.ts';
import { keyOf } from './cells.ts';
import type { Context } from './guess/context.ts';
import { findHeadings } from './guess/headings.ts';
import type { Column, Known, TableOptions } from './layout.ts';
import { type Profile, profilesOf } from './guess/profile.ts';
import { type Table, type View, extentOf, viewOf } from './table.ts';

/** The columns that have a role. What the options leave open is undefined until it is guessed. */
export interface Roles {
  names?: Profile[];
  count?: Profile | null;
  list?: Profile[];
  priority: Profile[];
}

function fieldOf(table: Table, view: View, headings: Map<number, string>, column: Column): number {
  if (typeof column === 'number') {
    if (Number.isInteger(column) && column > 0 && column <= view.fields.at(-1)! + 1)
      return column - 1;
    throw new InputError(table.name, `there is no column ${column}.`);
  }
  const match = [...headings].find(([, heading]) => keyOf(heading) === keyOf(column));
  if (match) return match[0];
  const known = [...headings.values()].filter(Boolean).map(quoted);
  const hint = known.length > 0 ? ` There are ${known.slice(0, 12).join(', ')}.` : '';
  throw new InputError(table.name, `no column is headed ${quoted(column)}.${hint}`);
}

export function chosenRoles(table: Table, { view, options }: Context, profiles: Profile[]): Roles {
  const headings = new Map(profiles.map(({ field, heading }) => [field, heading]));
  const byField = new Map(profiles.map((profile) => [profile.field, profile]));
  function profileOf(column: Column): Profile {
    const field = fieldOf(table, view, headings, column);
    // A column that is empty, or that was left out, has no profile yet.
    return byField.get(field) ?? profilesOf({ ...view, fields: [field] }, headings, 0)[0];
  }
  const { nameColumns, countColumn, columns, priority = [] } = options;
  return {
    names: nameColumns?.map(profileOf),
    count: countColumn === undefined || countColumn === null ? countColumn : profileOf(countColumn),
    list: columns?.map(profileOf),
    priority: priority.map(({ column }) => profileOf(column)),
  };
}

/** The rows and columns that the user has not left out, and the labels of those that she has. */
export function withoutIgnored(table: Table, options: TableOptions, known?: Known) {
  const { ignoreColumns = [], ignoreRows = [], headerRow } = options;
  const whole = viewOf(table, false);
  const { headings } =
    ignoreColumns.length > 0
      ? findHeadings(whole, headerRow, known)
      : { headings: new Map<number, string>() };
  const columns = new Set(ignoreColumns.map((column) => fieldOf(table, whole, headings, column)));
  const rows = new Set(ignoreRows.map((row) => row - 1));
  const extent = {
    rows: extentOf(table).rows.filter(
      (row) =>
        !rows.has(row) &&
        (columns.size === 0 || table.rows[row].some((cell, at) => cell !== '' && !columns.has(at))),
    ),
    columns: extentOf(table).columns.filter((column) => !columns.has(column)),
  };
  if (extent.rows.length === 0 || extent.columns.length === 0)
    throw new InputError(table.name, 'every cell has been left out.');
  const labelOf = (field: number) =>
    whole.label(field) + (headings.get(field) ? ` (${quoted(headings.get(field)!)})` : '');
  return { extent, ignored: [...[...columns].map(labelOf), ...[...rows].map(whole.lineLabel)] };
}
