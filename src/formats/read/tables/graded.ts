// The cells that rank or rate, in a grid or a long table.
import { groupBy, unique } from '../../../core/lists.ts';
import type { List } from '../../listing.ts';
import { memoized } from '../../memoized.ts';
import type { Word } from '../../outline.ts';
import { keyOf, numberIn, rankIn } from './cells.ts';
import type { Context } from './guess/context.ts';
import type { Layout, Numbers } from './layout.ts';
import type { Profile } from './guess/profile.ts';
import { type Graded, blankTest } from './scale.ts';
import { companionsIn, partsOfHeading } from './guess/series.ts';
import type { View } from './table.ts';

export const nameOn = (view: View, { names }: Layout, line: number): string =>
  names.length === 1
    ? view.text(line, names[0])
    : names
        .map((field) => view.text(line, field))
        .join(' ')
        .trim();

/** The lines of each name in a long table. A name that is left empty is that of the line above. */
export function linesByName(view: View, layout: Layout): number[][] {
  const key = memoized(keyOf);
  let name = '';
  return [
    ...groupBy(layout.lines, (line) => (name = key(nameOn(view, layout, line)) || name)).values(),
  ];
}

export function gradedCells(
  { view, options }: Context,
  layout: Layout,
  profiles: Profile[],
): Graded {
  const isBlank = blankTest(options);
  const { lines, list } = layout;
  const isLong = layout.shape === 'long';
  const fields = isLong ? list.slice(1, 2) : list;
  const groups = isLong ? linesByName(view, layout) : lines.map((line) => [line]);
  const cellsOn = (line: number) => fields.map((field) => view.text(line, field));
  const cellsOf = (group: number[]) =>
    isLong ? group.map((line) => view.text(line, fields[0])) : cellsOn(group[0]);
  function find(text: string): Word {
    const line = lines.find((other) => cellsOn(other).includes(text))!;
    return view.word(line, fields[cellsOn(line).indexOf(text)]);
  }
  return {
    lists: groups.map((group) => cellsOf(group).filter((text) => !isBlank(text))),
    size: isLong ? new Set(lines.map((line) => view.text(line, list[0]))).size : list.length,
    find,
    labelled: isLong ? undefined : labelledAs(profiles),
  };
}

/** Where "3" has "1. Choice" beside it and "1" has "3. Choice", the numbers are scores. */
function labelledAs(profiles: Profile[]): Numbers | null | undefined {
  const companions = [...companionsIn(profiles)];
  if (companions.length === 0) return undefined;
  const pairs = companions.flatMap(([label, base]) =>
    label.cells.flatMap((text, line) => {
      const [number, rank] = [
        numberIn(base.cells[line]),
        /\p{L}/u.test(text) ? rankIn(text) : null,
      ];
      return number && rank ? [{ number, rank }] : [];
    }),
  );
  const sums = unique(pairs.map(({ number, rank }) => number + rank));
  return sums.length === 1 && pairs.some(({ number }) => number !== pairs[0].number)
    ? 'scores'
    : null;
}

/** The names at the head of a grid's columns, without the question that a form puts before each. */
export function gridHeadings(view: View, { header, headings, list }: Layout): Word[] {
  if (header === null) return list.map((field, at) => view.word(0, field, String(at + 1)));
  const texts = list.map((field) => headings.get(field) ?? '');
  const parts = texts.map(partsOfHeading);
  const isForm =
    parts.every((part) => part !== null && part.question === parts[0]!.question) &&
    (list.length > 1 || texts[0].endsWith(']'));
  return list.map((field, at) => view.word(header, field, isForm ? parts[at]!.option : texts[at]));
}

/** What ranks or rates an item, the lowest being best. An item with no merit is not listed. */
export interface Grades {
  items: number[];
  meritOf(item: number): number | null;
  wordOf(item: number): Word;
}

/** The items' names in order of merit. */
export function rankedList({ items, meritOf, wordOf }: Grades): List {
  function ranked() {
    const listed: { item: number; merit: number }[] = [];
    for (const item of items) {
      const merit = meritOf(item);
      if (merit !== null) listed.push({ item, merit });
    }
    return listed.sort((x, y) => x.merit - y.merit);
  }
  return {
    readInto: (listing) =>
      ranked().forEach(({ item, merit }, at, all) =>
        listing.add(wordOf(item).text, at > 0 && merit === all[at - 1].merit),
      ),
    placeOf: (at) => wordOf(ranked()[at].item).place,
  };
}
