import { groupBy } from '../../../core/lists.ts';
import type { Word } from '../../outline.ts';
import { InputError, quoted } from '../../input-error.ts';
import { positionIn, says } from '../vocabulary.ts';
import { type Layout, type Numbers, countOf, otherSide } from './layout.ts';
import { most } from './profile.ts';
import type { View } from './table.ts';

type Grid = Pick<Layout, 'side' | 'header' | 'start' | 'names' | 'list'>;

/** A form heads each column with its question, then the object in brackets. */
export function gridHeadings(view: View, { header, list }: Grid): Word[] {
  const headings = list.map((field) => view.text(header!, field));
  const questions = new Set(headings.map((text) => text.slice(0, text.indexOf('[') + 1)));
  const [question] = questions;
  const isForm = questions.size === 1 && question !== '' && headings.every((x) => x.endsWith(']'));
  return list.map((field, at) =>
    view.word(header!, field, isForm ? headings[at].slice(question.length, -1).trim() : undefined),
  );
}

/** A line such as "Capacity" that gives a number for each heading, and ranks nothing. */
export const isCountLine = (view: View, { names, side }: Grid, line: number): boolean =>
  names.length > 0 && says(view.text(line, names[0]), countOf(otherSide(side)));

export const isTotalLine = (view: View, { names }: Grid, line: number): boolean =>
  line === view.lines.at(-1) && names.length > 0 && says(view.text(line, names[0]), 'total');

const bodyOf = (view: View, grid: Grid): number[] =>
  view.lines.filter(
    (line) =>
      line >= grid.start && !isCountLine(view, grid, line) && !isTotalLine(view, grid, line),
  );

/** Whether the cells say "1st", "2nd" and so on, which no score does. */
export function hasOrdinals(view: View, grid: Grid): boolean {
  const [line] = bodyOf(view, grid);
  return grid.list.some((field) => positionIn(view.text(line, field)) !== null);
}

/**
 * Ranks, if they are ordinals, or if most lines count 1, 2, 3, … and no number is out of that
 * range. Anything else could be scores.
 */
export function guessNumbers(view: View, grid: Grid): Numbers | null {
  if (hasOrdinals(view, grid)) return 'ranks';
  const lines = bodyOf(view, grid).map((line) =>
    grid.list.flatMap((field) => valueOf(view.text(line, field)) ?? []).sort((x, y) => x - y),
  );
  const isRank = (value: number) =>
    Number.isInteger(value) && value >= 1 && value <= grid.list.length;
  const countsUp = (values: number[]) => values.every((value, at) => value === at + 1);
  const filled = lines.filter((values) => values.length > 0);
  return filled.every((values) => values.every(isRank)) && most(filled, countsUp) ? 'ranks' : null;
}

function valueOf(text: string): number | null {
  if (text === '') return null;
  // 1,250 could be a thousand and more, or one and a quarter.
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(text)) return null;
  const plain = text.normalize('NFKC').replace('−', '-').replace(',', '.');
  const isDecimal = plain.length < 50 && /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d\d?)?$/i.test(plain);
  return isDecimal ? Number(plain) : positionIn(text);
}

/** One line's headings in order of their numbers. An empty cell leaves its heading unlisted. */
export function gridList(view: View, layout: Layout, headings: Word[], line: number): Word[][] {
  const cells = layout.list.flatMap((field, at) => {
    const text = view.text(line, field);
    if (text === '') return [];
    const value = valueOf(text);
    if (value !== null) return [{ value, name: headings[at] }];
    const reason = `${quoted(text)} is not a plain number. Write it like 3 or 2.5, or leave the cell empty.`;
    throw new InputError(view.word(line, field).place, reason);
  });
  cells.sort((x, y) => (layout.numbers === 'ranks' ? x.value - y.value : y.value - x.value));
  return [...groupBy(cells, ({ value }) => value).values()].map((tie) =>
    tie.map(({ name }) => name),
  );
}
