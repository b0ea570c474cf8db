import { ratio, toFloat } from '../core/numbers/exact.ts';
import { OUTSIDE } from '../core/problem.ts';
import { showNumber } from '../wording/numbers.ts';
import type { Band } from './bands.ts';
import type { Canvas } from './canvas.ts';
import { type Mark, type TextMark, label, line } from './marks.ts';
import { fitted, textWidth } from './text.ts';

/** The size of an object's name, in ems. */
export const TITLE = 1.12;

type Words = Pick<TextMark, 'spans' | 'ink' | 'bold'>;

/** Demand against capacity, in words: the excess, what is free, or that it is full. */
export function statusOf(
  { problem, scene, numbers }: Pick<Canvas, 'problem' | 'scene' | 'numbers'>,
  object: number,
): Words | undefined {
  const demand = scene.demand?.[object];
  if (!demand) return undefined;
  const over = demand.sub(ratio(problem.objects[object].capacity));
  if (over.n === 0n) return { spans: ['full'], ink: 'muted' };
  const amount = showNumber(over.abs(), numbers);
  if (over.s < 0n) return { spans: [amount, ' free'], ink: 'muted' };
  return { spans: [amount, ' over'], ink: 'alert', bold: true };
}

/** An object's name, capacity and demand, where `canvas.headings` puts them. */
export function heading(canvas: Canvas, band: Band): Mark {
  const marks = canvas.headings === 'above' ? above(canvas, band) : beside(canvas, band);
  return { kind: 'group', object: band.object, marks };
}

/** The name, with the capacity after it as in the problem's text if `withCapacity`. */
function title(canvas: Canvas, object: number, y: number, room: number, withCapacity: boolean) {
  const { problem, em, small, headings } = canvas;
  if (object === OUTSIDE)
    return [label(0, y, [headings === 'above' ? 'outside option' : 'outside'], small)];
  const { name, capacity } = problem.objects[object];
  const size = headings === 'above' ? canvas.large : TITLE * em;
  const note = withCapacity && capacity !== 1 ? ` (${capacity})` : '';
  const shown = fitted(name, size, room - textWidth([note], small));
  const mark: TextMark = { ...label(0, y, [shown], size), ink: 'ink', bold: true };
  return [note ? { ...mark, aside: { text: note, size: small } } : mark];
}

function above(canvas: Canvas, { object, y, gap }: Band): Mark[] {
  const { right, small } = canvas;
  const middle = y - 0.45 * gap;
  const status = statusOf(canvas, object);
  const room = right - textWidth(status?.spans ?? [], small) - small;
  const marks = title(canvas, object, middle, room, true);
  return status ? [...marks, { ...label(right, middle, [], small, 'end'), ...status }] : marks;
}

/** As many lines as the band is tall enough for, centred on it, or near the top of a tall one. */
function beside(canvas: Canvas, { object, y, ...band }: Band): Mark[] {
  const { problem, em, small, right, lens, headings } = canvas;
  const height = Math.min(band.height, 11 * em);
  const pitch = 1.15 * small;
  const status = statusOf(canvas, object);
  const capacity = object === OUTSIDE ? 1 : problem.objects[object].capacity;
  const note = object === OUTSIDE ? 'option' : capacity === 1 ? '' : `capacity ${capacity}`;
  const isUnder = status !== undefined && headings === 'left';
  const gutter = canvas.left - canvas.tag - 1.3 * em;
  const hasNote =
    note !== '' && height >= (isUnder ? 3.3 : 2.2) * pitch && textWidth([note], small) <= gutter;
  const lines = 1 + Number(hasNote) + Number(isUnder);
  const hasGauge = status !== undefined && height >= ((isUnder ? lines : 1) + 0.9) * pitch;

  const gaugeShift = hasGauge ? 0.3 * pitch : 0;
  const first = y + (height - (lines - 1) * pitch) / 2 - (isUnder ? gaugeShift : 0);
  const lift = lines > 1 ? 0.08 * em : 0;
  const marks: Mark[] = title(canvas, object, first - lift, Infinity, !hasNote);
  if (hasNote) marks.push(label(0, first + pitch, [note], small));
  if (!status) return marks;
  const [x, at] = isUnder
    ? [0, first + (lines - 1) * pitch]
    : [(lens?.right ?? right) + 0.7 * em, y + height / 2 - gaugeShift];
  marks.push({ ...label(x, at, [], small), ...status });
  return hasGauge ? [...marks, ...gauge(canvas, object, x, at + 0.7 * pitch)] : marks;
}

/** A bar for demand with a notch at capacity. It ends at twice the capacity. */
function gauge({ problem, scene, em }: Canvas, object: number, x: number, y: number): Mark[] {
  const full = 2.3 * em;
  const demand = toFloat(scene.demand![object]);
  const filled = demand === 0 ? 0 : Math.min(2, demand / problem.objects[object].capacity);
  const box = { kind: 'rect', x, y, height: 0.3 * em } as const;
  return [
    { ...box, width: full, fill: 'rule' },
    { ...box, width: full * filled, fill: 'alert' },
    { ...box, width: full * Math.min(1, filled), fill: 'control' },
    line(x + full, y - 2, x + full, y + box.height + 2, { stroke: 'ink', strokeWidth: 1.5 }),
  ];
}
