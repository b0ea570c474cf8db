// A whole list in one cell, as ranking questions and programs write it.
import { LIMITS } from '../../limits.ts';
import { positionIn } from '../vocabulary.ts';
import { most, shareOf } from './cells.ts';
import type { Profile } from './guess/profile.ts';

export const TIE = / [~=] |∼/;
const SEPARATORS = [/ > |≻| → /, /[;；]/, /[,，、]/, />/, /\|/];
const SPACE = / /;
const BRACKETED = /^\[[^[\]]*\]$|^\([^()]*,[^()]*\)$/;

/**
 * Whether these are lists of the same few names. A name then comes early in one list and late in
 * another, which the "Project" of "Project A" and "Project B" never does.
 */
export function areReordered(lists: string[][]): boolean {
  const placesOf = new Map<string, Set<number>>();
  for (const list of lists) {
    list.forEach((name, at) => placesOf.set(name, (placesOf.get(name) ?? new Set()).add(at)));
  }
  const long = lists.filter((list) => list.length > 1);
  const moves = (name: string) => placesOf.get(name)!.size > 1;
  return (
    long.length * 2 >= lists.length &&
    most(long.flat(), moves) &&
    most(long, ([first]) => moves(first))
  );
}

/** The names in a cell, without the brackets and quotes of `['a', 'b']`. */
export function namesInCell(cell: string, separator: RegExp): string[] {
  const isBracketed = BRACKETED.test(cell);
  return (isBracketed ? cell.slice(1, -1) : cell)
    .split(separator, 2 * LIMITS.entries)
    .map((name) => (isBracketed ? name.trim().replace(/^(['"])(.*)\1$/, '$2') : name.trim()))
    .filter(Boolean);
}

/** The separator under which the cells show themselves to be lists, whatever their heading. */
function evidentSeparator(cells: string[]): RegExp | undefined {
  const sample = cells.slice(0, 200).map((cell) => cell.slice(0, 5000));
  return [...SEPARATORS, SPACE].find(
    (mark) =>
      most(sample, (cell) => mark.test(cell)) &&
      areReordered(sample.map((cell) => namesInCell(cell, mark))),
  );
}

export const isPacked = ({ kind, overlap, values }: Profile): boolean =>
  kind !== 'time' &&
  overlap < 1 / 4 &&
  (shareOf(values, (cell) => / > |\S;\S/.test(cell)) >= 1 / 2 ||
    evidentSeparator(values) !== undefined);

/** What parts the names, where a list has this column and no other. */
export function separatorOf(heading: string, cells: string[]): RegExp | undefined {
  // "First choice" heads one name, but "Top three choices" a list.
  if (positionIn(heading) !== null && !/\btop\b/i.test(heading)) return undefined;
  const whole = new Set(cells);
  // A comma or a bare > could be part of one name. So it has to be in half the cells, or a name
  // beside it has to stand alone in another.
  const needed = (at: number) => (at < 2 ? 1 : Math.max(1, cells.length / 2));
  return (
    SEPARATORS.find((mark, at) => cells.filter((x) => mark.test(x)).length >= needed(at)) ??
    evidentSeparator(cells) ??
    (cells.some(
      (cell) => cell.includes(',') && namesInCell(cell, /,/).some((name) => whole.has(name)),
    )
      ? /,/
      : undefined) ??
    (most(cells, (cell) => BRACKETED.test(cell)) ? /,/ : undefined)
  );
}

/** Every name that a cell could hold, whatever parts them. */
export const piecesOf = (cell: string): string[] =>
  cell.split(/[>≻;,，、|~∼=]/, 200).map((piece) => piece.replace(/^[\s['"]+|[\s\]'"]+$/g, ''));
