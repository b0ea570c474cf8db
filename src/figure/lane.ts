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
  sliver?: Bar;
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
  // What changes is drawn last, since its label may stand on a neighbour.
  const order = [...bars.keys()].sort((i, j) => isChanged(bars[i]) - isChanged(bars[j]));
  const marks = [
    ...order.flatMap((k) =>
      barMarks(canvas, bars[k], boxes[k], { travel: travelOf?.(bars[k]), label: labels[k] }),
    ),
    ...limits.map((piece) => limitMark(boxOf(x, piece, lane))),
  ];
  if (!lens || !sliver) return marks;

  const magnified = lens.around(sliver);
  const isInSight = ({ from, to }: Stretch) =>
    magnified(from) < lens.right && magnified(to) > lens.left;
  const copies = order.flatMap((k) => {
    const [bar, box] = [bars[k], boxOf(magnified, bars[k], lane)];
    if (!isInSight(bar)) return [];
    const label = bar === sliver ? labelInLens(canvas, bar, box, k < bars.length - 1) : [];
    return barMarks(canvas, bar, box, { travel: travelOf?.(bar), label, isCopy: true });
  });
  return [
    ...marks,
    ...(bars.includes(sliver) ? [ring(boxOf(x, sliver, lane))] : []),
    ...copies,
    ...limits.filter(isInSight).map((piece) => limitMark(boxOf(magnified, piece, lane), lens)),
  ];
}

const isChanged = ({ state }: Bar): number => Number(state !== 'held');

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
