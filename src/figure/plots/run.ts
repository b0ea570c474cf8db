// A run plotted against the step.
import { scaleLinear } from 'd3-scale';
import type { History } from '../../core/explain/history.ts';
import { toFloat } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { type NumberStyle, showNumber } from '../../wording/numbers.ts';
import type { Box } from '../canvas.ts';
import { type Mark, type PathMark, type Span, dot, label, line, staircase } from '../marks.ts';
import { fitted, textWidth } from '../text.ts';

export interface PlottedRun {
  problem: Problem;
  history: History;
  /** The step on view, which is marked. */
  step?: number;
  numbers: NumberStyle;
}

/** Past this many steps a dot for each would blur into the line. */
const MOST_DOTS = 50;

export const stepsIn = ({ rejected }: History): number => Math.max(2, rejected.length);

interface Axis {
  domain: [number, number];
  ticks: number[];
  spans(value: number): Span[];
}

function axes({ history, step }: PlottedRun, box: Box, { domain, ticks, spans }: Axis) {
  const { width, height, em } = box;
  const steps = stepsIn(history);
  const x = scaleLinear([1, steps], [2.9 * em, width - em]);
  const y = scaleLinear(domain, [height - 1.6 * em, 0.6 * em]);
  const [size, bottom] = [0.85 * em, height - 0.6 * em];
  const now = { stroke: 'glow', strokeWidth: 0.6 * em } as const;
  const marks: Mark[] = [
    ...(step && step <= steps ? [line(x(step), y(domain[0]), x(step), y(domain[1]), now)] : []),
    ...ticks.flatMap((tick) => [
      line(x(1), y(tick), x(steps), y(tick), { stroke: 'rule' }),
      label(2.5 * em, y(tick), spans(tick), size, 'end'),
    ]),
    label(0, bottom, ['step'], size),
    ...x
      .ticks(5)
      .filter(Number.isInteger)
      .map((k) => label(x(k), bottom, [String(k)], size, 'middle')),
  ];
  const series = (path: PathMark['points'], dots = path): Mark[] => [
    { kind: 'path', points: path, stroke: 'ink', strokeWidth: 1.5 },
    ...(steps <= MOST_DOTS ? dots.map(([a, b]) => dot(a, b, 0.18 * em, { fill: 'alert' })) : []),
  ];
  return { x, y, end: x(steps), marks, series };
}

/** Each cut-off time, with its limit as a dashed line. */
export function cutoffPlot(run: PlottedRun, box: Box): Mark[] {
  const { problem, history, numbers } = run;
  const { em, width } = box;
  const size = 0.85 * em;
  const limits = history.cutoffs
    .map(({ object, points, limit }) => {
      const name = fitted(problem.objects[object].name, size, Math.max(2.2 * em, 0.14 * width));
      return { object, points, limit, spans: [`${name}: `, showNumber(limit, numbers)] };
    })
    .sort((x, y) => y.limit.compare(x.limit));
  const margin = Math.max(0, ...limits.map(({ spans }) => textWidth(spans, size)));
  const { x, y, end, marks, series } = axes(
    run,
    { ...box, width: width - margin },
    { domain: [0, 1], ticks: [0, 1], spans: (time) => [String(time)] },
  );
  let floor = -Infinity;
  const lines = limits.map(({ object, points, limit, spans }, index): Mark => {
    const level = y(toFloat(limit));
    // Labels keep their order and stand clear of each other.
    const below = (limits.length - 1 - index) * 0.9 * em;
    floor = Math.max(Math.min(level, y(0) + 0.2 * em - below), floor + 0.9 * em);
    const dots = points.map(([k, time]): [number, number] => [x(k), y(time)]);
    return {
      kind: 'group',
      object,
      marks: [
        line(x(1), level, end, level, { stroke: 'accent', dashed: true }),
        ...series(staircase(dots, end), dots),
        { ...label(end + 0.5 * em, floor, spans, size), ink: 'accent', bold: true },
      ],
    };
  });
  return [...marks, ...lines];
}

/** The measure rejected at each step, on a log scale. */
export function rejectedPlot(run: PlottedRun, box: Box): Mark[] {
  const { rejected } = run.history;
  const domain: Axis['domain'] = [
    Math.min(-1, Math.floor(Math.min(...rejected))),
    Math.max(0, Math.ceil(Math.max(...rejected))),
  ];
  const { x, y, marks, series } = axes(run, box, {
    domain,
    ticks: scaleLinear(domain, [0, 1]).ticks(4).filter(Number.isInteger),
    spans: (power) => [
      { text: power === 0 ? '1' : `10^${String(power).replace('-', '−')}`, exact: true },
    ],
  });
  return [...marks, ...series(rejected.map((power, k) => [x(k + 1), y(power)]))];
}
