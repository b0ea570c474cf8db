// What a sample of each column holds, and how the columns go together.
import { groupBy, unique } from '../../../../core/lists.ts';
import { quoted } from '../../../input-error.ts';
import { memoized } from '../../../memoized.ts';
import { positionIn, says } from '../../vocabulary.ts';
import {
  countsUp,
  isAddress,
  isTime,
  keyOf,
  looksNumeric,
  most,
  rankIn,
  shareOf,
} from '../cells.ts';
import type { Table, View } from '../table.ts';

export interface Profile {
  field: number;
  heading: string;
  /** For messages, such as `column C ("Room")`. */
  label: string;
  /** Its place in a list, if the heading gives one in English. */
  position: number | null;
  /** Loose keys of the sampled lines, the same lines in every profile. */
  cells: string[];
  /** The rank that each of those cells could be. */
  ranks: (number | null)[];
  /** The keys that are not empty. If the sampled lines have none, some from further down. */
  values: string[];
  /** What most of the values are. Ordinals are numbers. */
  kind: 'empty' | 'number' | 'time' | 'address' | 'prose' | 'word';
  /** A timestamp or an address, or by its heading a comment or the like. */
  isAside: boolean;
  /** The share of the values that differ: 1 for names, and less for choices. */
  variety: number;
  /** The share of the values that other columns have too, on another line. */
  overlap: number;
  /** Whether at least half do, as choices do and names do not. */
  isShared: boolean;
}

const SAMPLED = { cells: 4_000, leastLines: 30 };

export const isProse = (key: string): boolean => key.length > 50 || key.split(' ', 8).length > 7;

function kindOfCell(key: string): Profile['kind'] {
  if (looksNumeric(key) || (key.length < 30 && positionIn(key) !== null)) return 'number';
  if (isTime(key)) return 'time';
  return isAddress(key) ? 'address' : isProse(key) ? 'prose' : 'word';
}

const newReaders = () => ({
  key: memoized(keyOf),
  rank: memoized(rankIn),
  kindOf: memoized(kindOfCell),
});

/** A table is profiled under each guess at its headings, and its cells stay the same. */
const cellReaders = new WeakMap<Table, ReturnType<typeof newReaders>>();

export function profilesOf(view: View, headings: Map<number, string>, start: number): Profile[] {
  const lines = view.lines.filter((line) => line >= start);
  const count = Math.max(SAMPLED.leastLines, Math.floor(SAMPLED.cells / view.fields.length));
  if (!cellReaders.has(view.table)) cellReaders.set(view.table, newReaders());
  const { key, rank, kindOf } = cellReaders.get(view.table)!;
  const keysIn = (field: number, some: number[]) => some.map((line) => key(view.text(line, field)));
  const sample = lines.slice(0, count);
  const columns = view.fields.map((field) => keysIn(field, sample));
  const isElsewhere = elsewhereTest(columns);
  const positions = view.fields.map((field) => positionIn(headings.get(field) ?? ''));
  // In "Rank 3 projects: North" and its like, the number is part of the question.
  const placed = positions.filter((position) => position !== null);
  if (placed.length > 2 && new Set(placed).size === 1) positions.fill(null);

  return view.fields.map((field, at) => {
    const [cells, heading] = [columns[at], headings.get(field) ?? ''];
    const late = () => lines.filter((line) => view.text(line, field) !== '').slice(0, count);
    const values = (cells.some(Boolean) ? cells : keysIn(field, late())).filter(Boolean);
    const kinds = [...groupBy(values, kindOf)];
    const [kind] = kinds.find(([, some]) => some.length * 2 > values.length) ?? [
      values.length > 0 ? 'word' : 'empty',
    ];
    const overlap = shareOf(values, isElsewhere);
    // A column of ranks may well be headed "Time series", and a choice may be a time of day.
    const isHeadedAside =
      kind === 'number' ? says(heading, 'onlyAside', 'id') : says(heading, 'aside');
    return {
      field,
      heading,
      label: view.label(field) + (heading ? ` (${quoted(heading)})` : ''),
      position: positions[at],
      cells,
      ranks: cells.map(rank),
      values,
      kind,
      isAside: isHeadedAside || ((kind === 'time' || kind === 'address') && overlap < 1 / 2),
      variety: new Set(values).size / Math.max(values.length, 1),
      overlap,
      isShared: overlap >= 1 / 2,
    };
  });
}

/** Tells whether a value stands in another column too. A copy on its own line does not count. */
function elsewhereTest(columns: string[][]) {
  const seen = new Map<
    string,
    { column: number; line: number; columns: boolean; lines: boolean }
  >();
  columns.forEach((cells, column) =>
    cells.forEach((value, line) => {
      const first = seen.get(value);
      if (!first) return void seen.set(value, { column, line, columns: false, lines: false });
      first.columns ||= first.column !== column;
      first.lines ||= first.line !== line;
    }),
  );
  return (value: string) => Boolean(seen.get(value)?.columns && seen.get(value)?.lines);
}

export const isNumeric = ({ kind }: Profile): boolean => kind === 'number';
export const headingsOf = (profiles: Profile[]): string[] => profiles.map((x) => x.heading);
export const fieldsOf = (profiles: Profile[]): number[] => profiles.map(({ field }) => field);
/** As options count them, from 1. */
export const columnsOf = (profiles: Profile[]): number[] => profiles.map(({ field }) => field + 1);
export const vocabularyOf = (profiles: Profile[]) => new Set(profiles.flatMap((x) => x.values));

export const shareIn = ({ values }: Profile, names: Set<string>): number =>
  shareOf(values, (key) => names.has(key));

/** The item with the highest score; the first, where several have it. */
export function bestBy<T>(items: T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((x, y) => Math.max(x, y), -Infinity))];
}

/** The items that pass each test in turn. A test that none would pass is skipped. */
export const narrowed = <T>(items: T[], tests: ((item: T) => boolean)[]): T[] =>
  tests.reduce((some, test) => (some.some(test) ? some.filter(test) : some), items);

/** Each sampled line's filled cells in these columns. */
export const linesIn = (profiles: Profile[]): string[][] =>
  (profiles[0]?.cells ?? []).map((_, line) => profiles.map((x) => x.cells[line]).filter(Boolean));

/** The share of lines on which these columns hold 1, 2, 3, … in some order. 0 may be for a gap. */
export function rankedShare(profiles: Profile[]): number {
  const lines = (profiles[0]?.ranks ?? [])
    .map((_, line) => profiles.map(({ ranks }) => ranks[line] ?? 0).filter(Boolean))
    .filter((ranks) => ranks.length > 0);
  return lines.some((ranks) => ranks.length > 1) ? shareOf(lines, countsUp) : 0;
}

/** The columns whose numbers are mostly whole, and no more than the number of columns. */
export const couldBeRanks = (numeric: Profile[]): Profile[] =>
  numeric.filter(
    ({ ranks }) =>
      !most(
        ranks.filter((rank) => rank !== null),
        (rank) => rank > numeric.length || !Number.isInteger(rank),
      ),
  );

/** The share of lines that have one value twice. Ratings often do, and lists seldom. */
export const repeatShare = (profiles: Profile[]): number =>
  shareOf(
    linesIn(profiles).filter((cells) => cells.length > 1),
    (cells) => new Set(cells).size < cells.length,
  );

/** Pools: groups of two or more columns of words that draw on the same values. Largest first. */
export function poolsOf(profiles: Profile[]): Profile[][] {
  const shared = profiles.filter((x) => x.isShared && !isNumeric(x));
  const parent = new Map<Profile, Profile>();
  function rootOf(profile: Profile): Profile {
    let root = profile;
    while (parent.has(root)) root = parent.get(root)!;
    if (root !== profile) parent.set(profile, root);
    return root;
  }
  const firstWith = new Map<string, Profile>();
  for (const profile of shared) {
    for (const value of unique(profile.values)) {
      if (!firstWith.has(value)) firstWith.set(value, profile);
      const [earlier, later] = [rootOf(firstWith.get(value)!), rootOf(profile)];
      if (earlier !== later) parent.set(later, earlier);
    }
  }
  // The start and the end of an answer are often the same time, and are no pool.
  const isCopies = (pool: Profile[]) =>
    pool[0].kind === 'time' && most(linesIn(pool), (cells) => new Set(cells).size < 2);
  return [...groupBy(shared, rootOf).values()]
    .filter((pool) => pool.length > 1 && !isCopies(pool))
    .sort((x, y) => y.length - x.length);
}
