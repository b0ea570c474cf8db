import type { Layout, TableOptions } from '../../formats/read/tables/layout.ts';

/** What a column is used for. A number is its place in the list, from 0. */
export type Purpose = 'out' | 'name' | 'count' | `${number}`;

export function purposeOf({ names, count, list }: Layout, field: number): Purpose {
  if (names.includes(field)) return 'name';
  if (count === field) return 'count';
  return list.includes(field) ? `${list.indexOf(field)}` : 'out';
}

/** The options that give one column a new purpose, and leave the others as they are. */
export function withPurpose(layout: Layout, field: number, purpose: Purpose): TableOptions {
  const names = layout.names.filter((other) => other !== field);
  const list = layout.list.filter((other) => other !== field);
  let count = layout.count === field ? null : layout.count;
  if (purpose === 'name') names.push(field);
  else if (purpose === 'count') count = field;
  else if (purpose !== 'out') list.splice(Number(purpose), 0, field);
  return {
    nameColumns: names.sort((x, y) => x - y).map((index) => index + 1),
    countColumn: count === null ? null : count + 1,
    columns: list.map((index) => index + 1),
  };
}
