// The menu above each column: what it offers, and the options that a choice in it stands for.
import { range } from '../../core/lists.ts';
import {
  type Layout,
  type TableOptions,
  isByColumn,
  isGrid,
} from '../../formats/read/tables/layout.ts';

/** What a column is used for. A number is its place in the list, from 0. */
export type Purpose = 'out' | 'name' | 'count' | 'highest' | 'lowest' | `${number}`;

export function purposeOf({ names, count, list, priority }: Layout, field: number): Purpose {
  if (names.includes(field)) return 'name';
  if (count === field) return 'count';
  if (list.includes(field)) return `${list.indexOf(field)}`;
  return priority.find((column) => column.field === field)?.best ?? 'out';
}

const MOST_POSITIONS = 60;

export function purposesFor({ role, shape, list }: Layout, field: number): [Purpose, string][] {
  const at = list.indexOf(field);
  const count = Math.max(at + 1, Math.min(list.length + Number(at < 0), MOST_POSITIONS));
  const [choice, other] = role === 'agents' ? ['Choice', 'Object'] : ['Priority', 'Agent'];
  const inList: [Purpose, string][] = isGrid(shape)
    ? [[`${at < 0 ? list.length : at}`, other]]
    : shape === 'long'
      ? [
          ['0', other],
          ['1', 'Rank or score'],
        ]
      : range(count).map((place) => [`${place}`, `${choice} ${place + 1}`]);
  const asPriority: [Purpose, string][] = [
    ['highest', 'Priority: highest'],
    ['lowest', 'Priority: lowest'],
  ];
  return [
    ['out', 'Leave out'],
    ['name', 'Name'],
    ...(role === 'about-agents' ? [] : inList),
    ['count', role === 'objects' ? 'Capacity' : 'Demand'],
    ...(role === 'objects' ? [] : asPriority),
  ];
}

/** The options that give one column a new purpose, and leave the others as they are. */
export function withPurpose(layout: Layout, field: number, purpose: Purpose): TableOptions {
  const names = layout.names.filter((other) => other !== field);
  const list = layout.list.filter((other) => other !== field);
  const priority = layout.priority.filter((other) => other.field !== field);
  let count = layout.count === field ? null : layout.count;
  if (purpose === 'name') names.push(field);
  else if (purpose === 'count') count = field;
  else if (purpose === 'highest' || purpose === 'lowest') priority.push({ field, best: purpose });
  // A long table has one column in each place, so the new one takes over from the old.
  else if (purpose !== 'out')
    list.splice(
      Number(purpose),
      Number(layout.shape === 'long' && !layout.list.includes(field)),
      field,
    );
  return {
    shape: layout.shape,
    nameColumns: names.sort((x, y) => x - y).map((index) => index + 1),
    countColumn: count === null ? null : count + 1,
    columns: list.map((index) => index + 1),
    priority: priority.map(({ field, best }) => ({ column: field + 1, best })),
    // The roles now say which columns are left out.
    ...(!isByColumn(layout.shape) && { ignoreColumns: [] }),
  };
}
