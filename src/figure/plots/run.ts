// A run plotted against the step.
import { max } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { History } from '../../core/explain/history.ts';
import { toFloat } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { type NumberStyle, showNumber } from '../../wording/numbers.ts';
import type { Box } from '../canvas.ts';
import { type Mark, type Span, dot, label, line, staircase } from '../marks.ts';
import { fitted, textWidth } from '../text.ts';
import { inkOf, symbolAt } from './run-symbols.ts';

export interface PlottedRun {
  problem: Problem;
  history: History;
  /** The step on view, which is marked. */
  step?: number;
  numbers: NumberStyle;
}

/** More dots than this on one line would blur into it. */
const MOST_DOTS = 50;
const MOST_SYMBOLS = 8;

type Point = [x: number, y: number];

/** In pixels: small type, but never too small for a projector. */
const typeSize = (em: number): number => Math.max(14, 0.85 * em);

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
  const [size, bottom] = [typeSize(em), height - 0.6 * em];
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
  return { x, y, end: x(steps), marks };
}

/** Each cut-off time in its own colour and symbol, with its limit as a dashed line and a label. */
export function cutoffPlot(run: PlottedRun, box: Box): Mark[] {
  const { problem, history, numbers } = run;
  const { em, width } = box;
  const size = typeSize(em);
  const limits = history.cutoffs
    .map(({ object, points, limit }, style) => {
      const name = fitted(problem.objects[object].name, size, Math.max(7 * size, width - 14 * em));
      return { object, points, limit, style, spans: [`${name}: `, showNumber(limit, numbers)] };
    })
    .sort((x, y) => y.limit.compare(x.limit));
  const margin = (max(limits, ({ spans }) => textWidth(spans, 1.05 * size)) ?? 0) + 0.6 * em;
  const { x, y, end, marks } = axes(
    run,
    { ...box, width: width - margin },
    { domain: [0, 1], ticks: [0, 1], spans: (time) => [String(time)] },
  );
  const leading = 1.15 * size;
  let floor = -Infinity;
  const lines = limits.map(({ object, points, limit, style, spans }, index): Mark => {
    const level = y(toFloat(limit));
    // Labels keep their order and stand clear of each other.
    const below = (limits.length - 1 - index) * leading;
    floor = Math.max(Math.min(level, y(0) + 0.2 * em - below), floor + leading);
    const cuts = points.map(([k, time]): Point => [x(k), y(time)]);
    const every = Math.ceil(cuts.length / MOST_SYMBOLS);
    const marked = cuts.filter((_, k) => k % every === 0);
    const ink = inkOf(style);
    return {
      kind: 'group',
      object,
      marks: [
        line(x(1), level, end, level, { stroke: ink, strokeWidth: 0.75, dashed: true }),
        { kind: 'path', points: staircase(cuts, end), stroke: ink, strokeWidth: 1.75 },
        ...marked.map((point) => symbolAt(style, point, 0.22 * em)),
        symbolAt(style, [end + 0.8 * em, floor], 0.27 * em),
        { ...label(end + 1.4 * em, floor, spans, size), ink, bold: true },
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
  const { x, y, marks } = axes(run, box, {
    domain,
    ticks: scaleLinear(domain, [0, 1]).ticks(4).filter(Number.isInteger),
    spans: (power) => [
      { text: power === 0 ? '1' : `10^${String(power).replace('-', '−')}`, exact: true },
    ],
  });
  const points = rejected.map((power, k): Point => [x(k + 1), y(power)]);
  const dots = points.length <= MOST_DOTS ? points : [];
  return [
    ...marks,
    { kind: 'path', points, stroke: 'ink', strokeWidth: 1.5 },
    ...dots.map(([a, b]) => dot(a, b, 0.18 * box.em, { fill: 'alert' })),
  ];
}
