import { looseKey } from '../../names.ts';
import { positionIn, says } from '../vocabulary.ts';
import type { Known } from './layout.ts';
import { type View, filledIn } from './table.ts';

/** What a field's heading and first cells say about it. */
export interface Profile {
  field: number;
  heading: string;
  /** Its place in a list, if the heading gives one. */
  position: number | null;
  /** Loose keys of the cells that are filled. */
  values: string[];
  isNumeric: boolean;
  /** A timestamp, an address, a comment: neither a choice nor a rank. */
  isAside: boolean;
  /** Whether its values turn up in other fields too, as choices do and names do not. */
  isShared: boolean;
}

const SAMPLED_CELLS = 50_000;
const SEARCHED_LINES = 20;
const STAMP_OR_ADDRESS = /^\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|\d:\d\d|\w@\w/;

export const keyOf = (text: string): string => looseKey(text.slice(0, 500));
export const isNumber = (text: string): boolean => /^[-+−]?[.,]?\d[\d.,e+-]{0,40}$/i.test(text);
export const most = <T>(items: T[], test: (item: T) => boolean): boolean =>
  items.filter(test).length * 2 > items.length;

/** Whether the texts are 1, 2, 3, … or 0, 1, 2, …. */
export const isRun = (texts: string[]): boolean =>
  /^[01]\.?$/.test(texts[0]) && texts.every((text, at) => Number(text) === Number(texts[0]) + at);

export function profilesOf(view: View, header: number | null, start: number): Profile[] {
  const count = Math.max(5, Math.min(300, SAMPLED_CELLS / view.fields.length));
  const lines = view.lines.filter((line) => line >= start).slice(0, count);
  const columns = view.fields.map((field) =>
    lines.map((line) => keyOf(view.text(line, field))).filter((key) => key !== ''),
  );
  const spread = new Map<string, number>();
  for (const values of columns) {
    for (const key of new Set(values)) spread.set(key, (spread.get(key) ?? 0) + 1);
  }
  const headings = view.fields.map((field) => (header === null ? '' : view.text(header, field)));
  const positions = headings.map(positionIn);
  // In "Rank 3 projects: North" and its like, the number is part of the question.
  const placed = positions.filter((position) => position !== null);
  if (placed.length > 2 && new Set(placed).size === 1) positions.fill(null);
  return view.fields.map((field, at) => {
    const [values, heading] = [columns[at], headings[at]];
    const isNumeric = most(values, (key) => isNumber(key) || positionIn(key) !== null);
    // A column of ranks may well be headed "Time series".
    const isAside = isNumeric
      ? says(heading, 'onlyAside') || /\bid$/i.test(heading)
      : says(heading, 'aside');
    return {
      field,
      heading,
      position: positions[at],
      values,
      isNumeric,
      isAside: isAside || most(values, (key) => STAMP_OR_ADDRESS.test(key)),
      isShared: values.length > 0 && !most(values, (key) => spread.get(key) === 1),
    };
  });
}

const isHeading = (text: string): boolean =>
  positionIn(text) !== null ||
  says(text, 'agents', 'objects', 'name', 'partOfName', 'identifier', 'capacity', 'onlyList');

/** The first line that is about as wide as any. Titles and notes above it are narrower. */
export function firstWideLine(view: View): number {
  const lines = view.lines.slice(0, SEARCHED_LINES);
  const widths = lines.map((line) => filledIn(view, line).length);
  const widest = Math.max(...widths);
  return lines[widths.findIndex((width) => width >= Math.max(widest - 1, Math.min(widest, 2)))];
}

/** The row of headings, if there is one, and whether its words show it to be one. */
export function findHeader(view: View, known?: Known): { header: number | null; isSure: boolean } {
  const lines = view.lines.slice(0, SEARCHED_LINES);
  const wide = firstWideLine(view);
  const found = lines.map((line) => filledIn(view, line).slice(0, 100).filter(isHeading).length);
  const headed = lines.find((line, at) => {
    if (filledIn(view, line).length < Math.min(2, view.fields.length)) return false;
    // Further down, one such word labels a row, and line upon line of them is a grid of ordinals.
    if (line > wide) return found[at] > 1 && found[at - 1] < 2 && !(found[at + 1] > 1);
    return found[at] > 0;
  });
  if (headed !== undefined) return { header: headed, isSure: true };
  if (view.text(wide, view.fields[0]) === '') return { header: wide, isSure: true };
  const [first, ...rest] = filledIn(view, wide).map(keyOf);
  const below = new Set(profilesOf(view, null, wide + 1).flatMap(({ values }) => values));
  const isData = known
    ? known.objects.has(first) || most(rest, isNumber)
    : below.size === 0 || rest.some((key) => below.has(key));
  return { header: isData ? null : wide, isSure: false };
}
