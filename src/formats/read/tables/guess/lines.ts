// The lines that hold an agent or an object, as against totals, capacities and notes.
import { otherSide } from '../../../../core/problem.ts';
import { quoted } from '../../../input-error.ts';
import { memoized } from '../../../memoized.ts';
import { says } from '../../vocabulary.ts';
import { countsUp, keyOf, most, numberIn, shareOf } from '../cells.ts';
import { type Context, listed, warn } from './context.ts';
import { type Doubt, type Layout, countOf, isByColumn, isGrid } from '../layout.ts';

type Fields = Pick<Layout, 'shape' | 'header' | 'start' | 'names' | 'count' | 'list' | 'priority'>;

export function guessLines(context: Context, layout: Fields) {
  const { view, side, options } = context;
  const { shape, header, start, names, count, list, priority } = layout;
  const used = [
    ...names,
    ...list,
    ...priority.map(({ field }) => field),
    ...(count === null ? [] : [count]),
  ];
  const nameOn = (line: number) => view.text(line, names[0] ?? -1);
  const labelOf = (line: number) =>
    view.lineLabel(line) + (nameOn(line) && ` (${quoted(nameOn(line))})`);
  const isEmpty = (line: number) => used.every((field) => view.text(line, field) === '');
  const repeatsHeadings = (line: number) =>
    header !== null && used.every((field) => view.text(line, field) === view.text(header, field));
  let lines: number[] = [];
  const leftOut: string[] = [];
  for (const line of view.lines.filter((line) => line >= start)) {
    if (isEmpty(line)) leftOut.push(labelOf(line));
    else if (!repeatsHeadings(line)) lines.push(line);
  }
  function leaveOut(some: number[], why: string): void {
    if (some.length === 0) return;
    const gone = new Set(some);
    lines = lines.filter((line) => !gone.has(line));
    leftOut.push(...some.map(labelOf));
    warn(context, why);
  }
  leaveOut(
    lines
      .slice(-1)
      .filter((line) =>
        [nameOn(line), view.text(line, view.fields[0])].some((text) => says(text, 'total')),
      ),
    'the totals are left out.',
  );

  let countLine: number | null = null;
  if (isGrid(shape)) {
    const isCounts = memoized((text) => says(text, countOf(otherSide(side))));
    const { countRow } = options;
    countLine =
      countRow === undefined
        ? (lines.find((line) => isCounts(nameOn(line))) ?? null)
        : countRow && countRow - 1;
    lines = lines.filter((line) => line !== countLine);
    const number = memoized(numberIn);
    const cellsOn = (line: number) => list.map((field) => view.text(line, field)).filter(Boolean);
    const isWorded = (line: number) =>
      cellsOn(line).length > 1 && cellsOn(line).every((text) => number(text) === null);
    // Beside a grid with a column per agent stand the objects' titles and the like.
    if (isByColumn(shape) && !most(lines, isWorded)) {
      const notes = lines.filter((line) => isWorded(line) && new Set(cellsOn(line)).size > 1);
      leaveOut(notes, `${listed(notes.map(labelOf))} holds no numbers, and is left out.`);
    }
    const ranksOn = (line: number) => cellsOn(line).flatMap((text) => number(text) ?? []);
    if (side === 'agents' && countRow === undefined && !options.numbers)
      checkEnds(context, layout, lines, ranksOn, labelOf);
  } else if (isByColumn(shape) && side === 'agents' && lines.length > 2 && lines.length < 200) {
    const keys = lines.map((line) =>
      list.map((field) => keyOf(view.text(line, field))).filter(Boolean),
    );
    const overlap = (at: number) =>
      shareOf(keys[at], (key) => keys.some((x, other) => other !== at && x.includes(key)));
    const overlaps = list.length < 200 ? lines.map((_, at) => overlap(at)) : [];
    const strangers = lines.filter((_, at) => overlaps[at] === 0 && keys[at].length > 0);
    if (strangers.length > 0 && most(overlaps, (share) => share > 3 / 4)) {
      const sentence = `no other list is like that in ${listed(strangers.map(labelOf))}. It is read as an agent all the same.`;
      warn(context, sentence, [], [ignoring(context, layout, strangers)]);
    }
  }
  return { lines, countLine, leftOut };
}

function ignoring(
  { options }: Context,
  { shape }: Fields,
  lines: number[],
): Doubt['answers'][number] {
  const numbers = lines.map((line) => line + 1);
  const { ignoreColumns = [], ignoreRows = [] } = options;
  return [
    'Leave it out',
    isByColumn(shape)
      ? { ignoreColumns: [...ignoreColumns, ...numbers] }
      : { ignoreRows: [...ignoreRows, ...numbers] },
  ];
}

/** A first or last line that holds no ranks, where all the others do, may be capacities or totals. */
function checkEnds(
  context: Context,
  layout: Fields,
  lines: number[],
  ranksOn: (line: number) => number[],
  labelOf: (line: number) => string,
): void {
  const sample = lines.length > 200 ? [...lines.slice(0, 199), lines.at(-1)!] : lines;
  const odd = sample.filter((line) => !countsUp(ranksOn(line)));
  const [line] = odd;
  if (odd.length !== 1 || lines.length < 3 || (line !== lines[0] && line !== lines.at(-1))) return;
  const ranks = ranksOn(line);
  if (ranks.length < layout.list.length) return;
  const isQuestion = ranks.some((rank) => rank > layout.list.length);
  context.doubts.push({
    sentence: `${labelOf(line)} does not count 1, 2, 3 as the others do. ${isQuestion ? 'What is it?' : 'It is read as an agent all the same.'}`,
    isQuestion,
    answers: [
      ['It holds the capacities', { countRow: line + 1 }],
      ignoring(context, layout, [line]),
      ['It is an agent', { countRow: null }],
    ],
  });
}
