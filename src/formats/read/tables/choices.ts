import type { Word } from '../../outline.ts';
import { LIMITS } from '../../limits.ts';
import { isNone } from '../../text/list.ts';
import { positionIn } from '../vocabulary.ts';
import type { Layout } from './layout.ts';
import type { View } from './table.ts';

const TIE = / [~=] |∼/;
const SEPARATORS = [/ > |≻/, /;/, /,/, />/];

/** What separates the names of a list that is kept in one cell, as ranking questions do. */
export function separatorOf(view: View, { list, start, header }: Layout): RegExp | undefined {
  if (list.length !== 1) return undefined;
  // "First choice" heads one name, but "Top three choices" a list.
  const heading = view.text(header ?? -1, list[0]);
  if (positionIn(heading) !== null && !/\btop\b/i.test(heading)) return undefined;
  const cells = view.lines.flatMap((line) => (line < start ? [] : view.text(line, list[0]) || []));
  // A comma or a bare > could be part of one name, so it has to be in half the cells.
  const needed = (at: number) => (at < 2 ? 1 : Math.max(1, cells.length / 2));
  return SEPARATORS.find((mark, at) => cells.filter((x) => mark.test(x)).length >= needed(at));
}

function* tiesIn(cell: string, separator?: RegExp): Generator<string[]> {
  for (const choice of separator ? cell.split(separator) : [cell]) {
    const names = choice
      .split(TIE)
      .map((name) => name.trim())
      .filter(Boolean);
    if (names.length > 0) yield names;
  }
}

/** Stops counting once a cell alone is far past the limit. */
export function countNames(cell: string, separator?: RegExp): number {
  if (!separator && !TIE.test(cell)) return Number(cell !== '');
  const marks = new RegExp([TIE, separator ?? TIE].map(({ source }) => source).join('|'));
  return cell.split(marks, 2 * LIMITS.entries).filter((name) => name.trim() !== '').length;
}

/** One line's list. Empty cells are passed over, and "none" ends it. */
export function choiceList(
  view: View,
  layout: Layout,
  separator: RegExp | undefined,
  line: number,
): { list: Word[][]; closed: boolean; dropped?: Word } {
  const list: Word[][] = [];
  let closed = false;
  for (const field of layout.list) {
    const cell = view.text(line, field);
    if (cell === '') continue;
    for (const names of tiesIn(cell, separator)) {
      if (isNone(names[0])) closed = true;
      else if (closed) return { list, closed, dropped: view.word(line, field, names[0]) };
      else list.push(names.map((name) => view.word(line, field, name)));
    }
  }
  return { list, closed };
}
