// How far the divided mechanism is from the continuous one, for each q.
import { scaleLinear, scaleSqrt } from 'd3-scale';
import { unique } from '../../core/lists.ts';
import { type Fraction, ZERO, isZero, max, ratio, toFloat } from '../../core/numbers/exact.ts';
import { type NumberStyle, showNumber } from '../../wording/numbers.ts';
import { type Box, clamp } from '../canvas.ts';
import { type Mark, dot, label, line } from '../marks.ts';
import { type Picture, framed, moved } from '../picture.ts';
import { textWidth } from '../text.ts';

interface Distances {
  /** For q = 1, 2, 3 and so on. */
  sweep: { q: number; distance: Fraction; stronglyStable: boolean }[];
  numbers: NumberStyle;
}

/** Half the width of a slider's thumb, so that each point stands over its place on the slider. */
const INSET = 8;

const scaleOfQ = ({ sweep }: Distances, { width }: Box) =>
  scaleLinear([1, Math.max(2, sweep.length)], [INSET, width - INSET]);

export const qAt = (distances: Distances, box: Box, x: number): number =>
  clamp(Math.round(scaleOfQ(distances, box).invert(x)), 1, distances.sweep.length);

function point(x: number, y: number, r: number, isExact: boolean, isStable: boolean): Mark {
  const fill = isExact ? 'muted' : 'paper';
  if (!isStable) return dot(x, y, r, { fill, stroke: 'muted', strokeWidth: 1.25 });
  const far = 1.25 * r + 0.9;
  const points: [number, number][] = [
    [x - far, y],
    [x, y - far],
    [x + far, y],
    [x, y + far],
  ];
  return { kind: 'path', points, fill: 'good' };
}

/** The heading, shortened or left out where it does not fit, and a key to the marks on view. */
function keyLine({ sweep }: Distances, { width, em }: Box, headings: string[]): Mark[] {
  const [y, r] = [0.7 * em, 0.3 * em];
  const marks: Mark[] = [];
  let left = width + 1.9 * em;
  for (const isStable of [true, false]) {
    const isShown = sweep.some((x) =>
      isStable ? x.stronglyStable : !x.stronglyStable && isZero(x.distance),
    );
    if (!isShown) continue;
    const text = isStable ? 'strongly stable' : 'no distance';
    left -= 1.9 * em + textWidth([text], em);
    marks.push(point(left - 0.7 * em, y, r, true, isStable), label(left, y, [text], em));
  }
  const heading = headings.find((text) => textWidth([text], em) < left - 1.9 * em);
  return heading ? [label(0, y, [heading], em), ...marks] : marks;
}

/** The labels of its vertical axis stand to the left of the box. */
function plotted(distances: Distances, box: Box, current?: number): Mark[] {
  const { sweep, numbers } = distances;
  const { width, height, em } = box;
  const top = sweep.reduce((most, { distance }) => max(most, distance), ZERO);
  const x = scaleOfQ(distances, box);
  // On a linear scale the first few points would flatten all the rest.
  const y = scaleSqrt([0, toFloat(top) || 1], [height - 0.4 * em, 1.9 * em]);
  const reach = clamp((x(2) - x(1)) / 2, 0, INSET);
  const radius = clamp(0.36 * (x(2) - x(1)), 0, 0.27 * em);
  const band = { kind: 'rect', width: 2 * reach, y: 1.4 * em, height: height - 1.4 * em } as const;
  return [
    line(0, y(0), width, y(0), { stroke: 'rule', strokeWidth: 1.25 }),
    ...(isZero(top) ? [ZERO] : [ZERO, top.div(ratio(4)), top]).map((value) =>
      label(-0.4 * em, y(toFloat(value)), [showNumber(value, numbers)], em, 'end'),
    ),
    ...sweep.map(({ q, distance, stronglyStable }): Mark => {
      const [cx, cy] = [x(q), y(toFloat(distance))];
      const marks = [
        line(cx, y(0), cx, cy, { stroke: 'muted', strokeWidth: 1.25 }),
        point(cx, cy, radius, isZero(distance), stronglyStable),
      ];
      if (q === current) {
        marks.unshift({ ...band, x: cx - reach, radius: 4, fill: 'lens', stroke: 'accent' });
      }
      return { kind: 'group', marks, label: `q = ${q}: ${showNumber(distance, numbers).text}` };
    }),
  ];
}

/** To stand on a slider for q, which is its horizontal axis. */
export const distancePlot = (distances: Distances, box: Box, current: number): Mark[] => [
  ...keyLine(distances, box, [
    'Distance from the undivided lottery at each q (square-root scale)',
    'Distance at each q (square-root scale)',
    'Distance',
  ]),
  ...plotted(distances, box, current),
];

/** The same with an axis of its own. */
export function distancePicture(distances: Distances, whole: Box, title: string): Picture {
  const { em } = whole;
  const gutter = 4 * em;
  const box = { em, width: whole.width - gutter, height: 0.7 * whole.height };
  const x = scaleOfQ(distances, box);
  const y = box.height + 0.7 * em;
  const marks = [
    ...keyLine(distances, box, ['square-root scale']),
    ...plotted(distances, box),
    label(-0.4 * em, y, ['q'], em, 'end'),
    ...unique([1, ...x.ticks(8)])
      .filter(Number.isInteger)
      .map((q) => label(x(q), y, [String(q)], em, 'middle')),
  ].map((mark) => moved(mark, gutter, 0));
  return framed({ width: whole.width, height: y + 0.7 * em, marks }, title);
}
