// An agent's chance of each object or better, down her true list, under two lotteries.
import { curve } from '../../core/fairness/dominance.ts';
import type { Odds } from '../../core/fairness/sampling.ts';
import { type Fraction, toFloat } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { type NumberStyle, showNumber } from '../../wording/numbers.ts';
import { type Box, clamp } from '../canvas.ts';
import { type Mark, label, line, staircase } from '../marks.ts';
import { type Picture, framed, moved } from '../picture.ts';
import { fitted, textWidth } from '../text.ts';

export interface Series extends Odds {
  title: string;
}

interface Curves {
  problem: Problem;
  agent: number;
  series: Series[];
  /** A place in her list, with each curve's value there. The outside option has no `tie`. */
  columns: { tie?: number[]; values: Fraction[] }[];
  /** How many more columns there would be. */
  omitted: number;
}

/** A longer list is shown only where a curve rises, and only this far. */
const [SHORT_LIST, MOST_COLUMNS] = [6, 30];

const DASHED = { stroke: 'ink', strokeWidth: 2.5, dashed: true } as const;

export function curvesOf(problem: Problem, agent: number, series: Series[]): Curves {
  const { preferences } = problem.agents[agent];
  const curves = series.map(({ shares }) => curve(preferences, shares));
  const rises = (tie: number[]) => series.some(({ shares }) => tie.some((a) => shares.has(a)));
  const ranks = [...preferences.keys()].filter(
    (rank) => preferences.length <= SHORT_LIST || rises(preferences[rank]),
  );
  // The outside option matters only if she may get an object that is worse than it.
  const outside = preferences.length;
  if (ranks.length === 0 || curves.some((F) => F[outside].lt(1n))) ranks.push(outside);
  const columns = ranks
    .slice(0, MOST_COLUMNS)
    .map((rank) => ({ tie: preferences.at(rank), values: curves.map((F) => F[rank]) }));
  return { problem, agent, series, columns, omitted: ranks.length - columns.length };
}

/** The first series is a filled area and the second a dashed line. Labels stand to the left. */
export function curvesPlot({ problem, agent, columns }: Curves, box: Box): Mark[] {
  const { width, height, em } = box;
  const { demand } = problem.agents[agent];
  const steps = (index: number) => {
    const corners = columns.map(({ values }, at): [number, number] => [
      (at * width) / columns.length,
      (1 - toFloat(values[index]) / demand) * height,
    ]);
    return staircase([[0, height], ...corners], width);
  };
  return [
    ...[0, height].flatMap((y) => [
      line(0, y, width, y, { stroke: 'control' }),
      label(-0.8 * em, y, [String(y === 0 ? demand : 0)], 0.875 * em, 'middle'),
    ]),
    { kind: 'path', points: [...steps(0), [width, height]], fill: agent },
    { kind: 'path', points: steps(1), ...DASHED },
  ];
}

/** The plot over a table of its values, whose rows are its key. */
export function curvesPicture(curves: Curves, whole: Box, numbers: NumberStyle): Picture {
  const { problem, agent, series, columns, omitted } = curves;
  const { em } = whole;
  const gutter = 2.6 * em + Math.max(...series.map(({ title }) => textWidth([title], em)));
  const column = clamp((whole.width - gutter) / columns.length, 4 * em, 9 * em);
  const box = { em, width: column * columns.length, height: 0.5 * whole.height };
  const row = (index: number) => box.height + (1.1 + 1.5 * index) * em;
  const swatch = { kind: 'rect', x: -gutter, width: 1.3 * em, height: 0.8 * em } as const;
  const marks: Mark[] = [
    ...curvesPlot(curves, box),
    { ...swatch, y: row(1) - 0.4 * em, fill: agent },
    line(-gutter, row(2), 1.3 * em - gutter, row(2), DASHED),
    ...series.map(({ title }, index) => label(1.8 * em - gutter, row(index + 1), [title], em)),
    ...columns.flatMap(({ tie, values }, at): Mark[] => {
      const name = tie?.map((object) => problem.objects[object].name).join(' ~ ') ?? 'outside';
      const shown = values.map((x, k) => showNumber(x, series[k].estimate ? 'estimate' : numbers));
      return [fitted(name, em, column - 0.5 * em), ...shown].map((span, index) => ({
        ...label((at + 0.5) * column, row(index), [span], em, 'middle'),
        ink: 'ink',
        bold: index === 0,
      }));
    }),
    ...(omitted > 0 ? [label(0, row(3), [`The curves rise at ${omitted} more places.`], em)] : []),
  ];
  const [width, height] = [gutter + box.width, row(omitted > 0 ? 4 : 3)];
  return framed(
    { width, height, marks: marks.map((mark) => moved(mark, gutter, 0.6 * em)) },
    `Chance that ${fitted(problem.agents[agent].name, em, 12 * em)} gets each object or better`,
  );
}
