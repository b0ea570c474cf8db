import type { Piece } from '../core/allocation.ts';
import { type Stretch, barMarks, boxOf, limitMark } from './bar.ts';
import { labelsInLane, labelInLens } from './bar-labels.ts';
import type { Canvas } from './canvas.ts';
import { isSliver } from './lens.ts';
import type { Lane, Mark } from './marks.ts';
import type { Bar } from './scene.ts';

interface Contents {
  bars: Bar[];
  limits: Piece[];
  /** The sliver that the lens shows in this lane. */
  sliver?: Piece;
  /** A line for the labels that fit neither in their bar nor beside it. */
  below?: number;
  /** How far above or below a new bar comes from. */
  travelOf?(bar: Bar): number;
}

/** One lane: its bars with their labels and limits, on the axis and again in the lens. */
export function laneMarks(canvas: Canvas, lane: Lane, contents: Contents): Mark[] {
  const { limits, sliver, below, travelOf } = contents;
  const { x, lens } = canvas;
  const bars = contents.bars.toSorted((i, j) => x(i.from) - x(j.from));
  const boxes = bars.map((bar) => boxOf(x, bar, lane));
  // Beside its neighbour, a sliver's length would be read as the neighbour's.
  const numbered = bars.map((bar) => (lens && isSliver(bar) ? null : bar));
  const labels = labelsInLane(canvas, numbered, boxes, below);
  const marks = [
    ...bars.flatMap((bar, k) => barMarks(canvas, bar, boxes[k], { travel: travelOf?.(bar) })),
    ...limits.map((piece) => limitMark(boxOf(x, piece, lane))),
    ...labels,
  ];
  if (!lens || !sliver) return marks;

  const magnified = lens.around(sliver);
  const isInSight = ({ from, to }: Stretch) =>
    magnified(from) < lens.right && magnified(to) > lens.left;
  const copies = bars.filter(isInSight).flatMap((bar) => {
    const box = boxOf(magnified, bar, lane);
    return barMarks(canvas, bar, box, { travel: travelOf?.(bar), isCopy: true });
  });
  const bar = bars.find((x) => x === sliver);
  return [
    ...marks,
    ...copies,
    ...limits.filter(isInSight).map((piece) => limitMark(boxOf(magnified, piece, lane), lens)),
    ...(bar ? [ring(boxOf(x, bar, lane))] : []),
    ...(bar ? labelInLens(canvas, bar, boxOf(magnified, bar, lane), bar !== bars.at(-1)) : []),
  ];
}

/** Around the place on the axis that the lens looks at. */
export const ring = ({ x, y, width, height }: Lane & { x: number; width: number }): Mark => ({
  kind: 'rect',
  x: x - 4,
  y: y - 1,
  width: width + 8,
  height: height + 2,
  radius: 5,
  stroke: 'accent',
  strokeWidth: 1.75,
});
