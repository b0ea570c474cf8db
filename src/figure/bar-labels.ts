import { max, min } from 'd3-array';
import { measureOf } from '../core/allocation.ts';
import { OUTSIDE } from '../core/problem.ts';
import { showNumber } from '../wording/numbers.ts';
import { fillOf, typeIn } from './bar.ts';
import { type Canvas, LEAST_FIGURES, clamp } from './canvas.ts';
import type { Ink, Mark, RectMark, Span, TextMark } from './marks.ts';
import type { Bar } from './scene.ts';
import { textWidth } from './text.ts';

/** Between a label and the edge of its bar, in pixels. */
const PADDING = 4;

/** From the fullest to the shortest. By object, the lane already names the agent. */
function wordings({ problem, by, numbers }: Canvas, bar: Bar): Span[][] {
  const amount = bar.amount === undefined ? measureOf(bar) : bar.amount;
  const number: Span[] = amount ? [showNumber(amount, numbers)] : [];
  if (by === 'object') return amount ? [number] : [];
  const name = bar.object === OUTSIDE ? 'outside' : problem.objects[bar.object].name;
  return amount ? [[`${name} · `, ...number], [name]] : [[name]];
}

/** The fullest wording that fits the room. A number alone may go into smaller type. */
function fitting(canvas: Canvas, options: Span[][], size: number, room: number) {
  const sizes = canvas.by === 'object' ? [size, Math.max(LEAST_FIGURES + 1, 0.8 * size)] : [size];
  return options
    .flatMap((spans) => sizes.map((size) => ({ spans, size, width: textWidth(spans, size) })))
    .find(({ width }) => width <= room);
}

/** Whether a bar is long enough for its object's name, in the largest type. */
export const holdsLabel = (canvas: Canvas, bar: Bar): boolean =>
  fitting(
    canvas,
    wordings(canvas, { ...bar, amount: null }),
    canvas.large,
    canvas.x(bar.to) - canvas.x(bar.from) - PADDING,
  ) !== undefined;

type Words = NonNullable<ReturnType<typeof fitting>>;

/** Words centred at `x`. On a pattern they stand on a plate of plain colour. */
function placed({ spans, size, width }: Words, x: number, box: RectMark, ink: Ink, plate?: Ink) {
  const y = box.y + box.height / 2;
  const text: TextMark = { kind: 'text', x, y, spans, size, ink, anchor: 'middle' };
  if (plate === undefined) return [text];
  const height = Math.min(1.15 * size, box.height - 2);
  const place = { x: x - width / 2 - 1, y: y - height / 2, width: width + 2, height };
  return [{ ...box, ...place, fill: plate }, text];
}

/** A rejected bar's plate is bare, or a short one would look as if it were held. */
function within(canvas: Canvas, bar: Bar, box: RectMark, words: Words): Mark[] {
  const middle = box.x + box.width / 2;
  if (bar.state === 'rejected') return placed(words, middle, box, 'ink', 'paper');
  return placed(
    words,
    middle,
    box,
    'on-bar',
    bar.state === 'new' ? fillOf(canvas, bar) : undefined,
  );
}

/**
 * The labels of a lane's bars, of which null ones get none. A label stands in its bar, else on the
 * line `below`, else beside the bar, else on its neighbour with a pointer.
 */
export function labelsInLane(
  canvas: Canvas,
  bars: (Bar | null)[],
  boxes: RectMark[],
  below?: number,
): Mark[][] {
  if (boxes.length === 0) return [];
  const size = typeIn(canvas, boxes[0]);
  const options = bars.map((bar) => (bar ? wordings(canvas, bar) : []));
  const inside = boxes.map((box, k) => fitting(canvas, options[k], size, box.width - PADDING));
  const takenBelow: [left: number, right: number][] = [];

  function label(bar: Bar, k: number): Mark[] {
    const box = boxes[k];
    const [start, end, middle] = [box.x, box.x + box.width, box.x + box.width / 2];
    if (inside[k]) return within(canvas, bar, box, inside[k]);
    if (below !== undefined) {
      const from = max(takenBelow, ([left, right]) => (left < middle ? right : undefined));
      const to = min(takenBelow, ([left]) => (left < middle ? undefined : left));
      const free = [from ?? canvas.left - canvas.tag / 2, to ?? canvas.right + canvas.em / 2];
      const words = fitting(canvas, options[k], canvas.small, free[1] - free[0]);
      if (!words) return [];
      const half = words.width / 2;
      const at = clamp(middle, free[0] + half, free[1] - half);
      if (Math.abs(at - middle) > half) return [];
      takenBelow.push([at - half - 2 * PADDING, at + half + 2 * PADDING]);
      return placed(words, at, { ...box, y: below, height: 0 }, 'ink');
    }
    for (const side of [1, -1]) {
      // A bar with no label of its own is a sliver, and takes no room to speak of.
      const next = bars[k + side] === null ? k + 2 * side : k + side;
      if (boxes[next]) continue;
      const last = boxes[next - side];
      const edge = (side > 0 ? last.x + last.width : last.x) + side * 2 * PADDING;
      const room = side > 0 ? canvas.right - edge : edge - canvas.left;
      const words = fitting(canvas, options[k], size, room);
      if (words) return placed(words, edge + (side * words.width) / 2, box, 'ink');
    }
    for (const side of bars.length === 2 ? [1, -1] : []) {
      const taken = inside[k + side];
      if (!taken || bars[k + side]?.state !== 'held') continue;
      const pointing = options[k].map((spans) => (side > 0 ? ['‹ ', ...spans] : [...spans, ' ›']));
      const room = (boxes[k + side].width - taken.width) / 2 - 4 * PADDING;
      const words = fitting(canvas, pointing, size, room);
      const edge = (side > 0 ? end : start) + side * PADDING;
      if (words) return placed(words, edge + (side * words.width) / 2, box, 'ink', 'paper');
    }
    return [];
  }
  // What changes in the beat has first call on the line below.
  const changed = bars.map((bar, k) => (bar && bar.state !== 'held' ? label(bar, k) : []));
  return bars.map((bar, k) => (bar?.state === 'held' ? label(bar, k) : changed[k]));
}

/** A sliver's length: in it, or else right of it, on the bar that follows it if `isFollowed`. */
export function labelInLens(canvas: Canvas, bar: Bar, box: RectMark, isFollowed: boolean): Mark[] {
  const asFigures = { ...canvas, by: 'object' } as const;
  const [options, size, fill] = [
    wordings(asFigures, bar),
    typeIn(canvas, box),
    fillOf(canvas, bar),
  ];
  const inside = fitting(asFigures, options, size, box.width - PADDING);
  if (inside) return within(canvas, bar, box, inside);
  const { left, right } = canvas.lens!;
  const after = box.x + box.width + PADDING;
  const pointing = options.map((spans) => ['‹ ', ...spans]);
  const words =
    fitting(asFigures, isFollowed ? pointing : options, size, right - after) ??
    fitting(asFigures, options, size, right - left);
  if (!words) return [];
  const middle = Math.min(after + words.width / 2, right - words.width / 2 - 1);
  const isClear = !isFollowed && after + words.width <= right;
  return isClear ? placed(words, middle, box, 'ink') : placed(words, middle, box, 'on-bar', fill);
}
