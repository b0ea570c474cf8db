// The points at which a handle can stop in the plane. Floats choose among them and draw them; each
// names an exact allocation by its two losses.
import { range } from '../../core/lists.ts';
import { type Fraction, ratio, toFloat } from '../../core/numbers/exact.ts';
import { LONGEST_NUMBER, type Two } from '../../formats/links/lattice.ts';

/** Two agents' losses, for drawing. */
export type Point = Two<number>;

export interface Stop {
  losses: Two<Fraction>;
  /** Where its allocation lies. Losses that no fair allocation has lead to the nearest worse. */
  at: Point;
}

const STEPS = 24;
/** With more corners than this, handles do not stop at them. */
const MOST_CORNERS = 80;
const HAIR = 1e-9;

export const pointOf = ([x, y]: Two<Fraction>): Point => [toFloat(x), toFloat(y)];

/** The other agent's least loss when the edge's own agent, on this axis, has the given one. */
function leastAlong(edge: Point[], axis: number, loss: number): number {
  const end = edge.findIndex((corner) => corner[axis] < loss);
  if (end < 0) return 0;
  const [from, to] = [edge[end - 1], edge[end]];
  const part = (from[axis] - loss) / (from[axis] - to[axis]);
  return from[1 - axis] + part * (to[1 - axis] - from[1 - axis]);
}

export function stopsWithin(outline: Two<Fraction>[][]): Stop[] {
  const corners = outline.flat().length <= MOST_CORNERS ? outline.flat() : [];
  const [xs, ys] = outline.map((edge, axis) => {
    const losses = [
      ...range(STEPS + 1).map((k) => ratio(k, STEPS)),
      ...corners.map((x) => x[axis]),
    ];
    const points = edge.map(pointOf);
    return [...new Map(losses.map((loss) => [loss.toFraction(), loss]))]
      .filter(([text]) => text.length <= LONGEST_NUMBER)
      .map(([, loss]) => ({
        loss,
        own: toFloat(loss),
        other: leastAlong(points, axis, toFloat(loss)),
      }));
  });
  const stops = xs.flatMap((x) =>
    ys.map((y): Stop => ({
      losses: [x.loss, y.loss],
      at: [Math.max(x.own, y.other), Math.max(y.own, x.other)],
    })),
  );
  // Of two names for one point, `nearest` then takes the one that gives its own losses.
  const detour = ({ losses, at }: Stop) => apart(pointOf(losses), at);
  return stops.sort((x, y) => detour(x) - detour(y));
}

export const apart = (p: Point, q: Point): number => Math.hypot(p[0] - q[0], p[1] - q[1]);

export const nearest = (stops: Stop[], point: Point): Stop =>
  stops.reduce((x, y) => (apart(y.at, point) < apart(x.at, point) - HAIR ? y : x));

/** One step along an axis, toward more loss if `way` is 1. It follows an edge that is in the way. */
export function stepped(stops: Stop[], from: Point, axis: number, way: 1 | -1): Point {
  const gain = (stop: Stop) => way * (toFloat(stop.losses[axis]) - from[axis]);
  const ahead = stops.filter(
    (stop) => gain(stop) > HAIR && Math.abs(stop.at[axis] - toFloat(stop.losses[axis])) < HAIR,
  );
  const least = ahead.reduce((step, stop) => Math.min(step, gain(stop)), Infinity);
  const next = ahead.filter((stop) => gain(stop) === least);
  return next.length > 0 ? nearest(next, from).at : from;
}

/** Where two pins go when their join or meet is dragged: each follows on the axes that it decides. */
export function carried([a, b]: Point[], corner: 'Join' | 'Meet', to: Point): Point[] {
  const pins: Point[] = [[...a], [...b]];
  for (const axis of [0, 1]) {
    const lead = a[axis] - b[axis] || axis - 0.5;
    const [better, worse] = lead < 0 ? pins : pins.toReversed();
    if (corner === 'Join') better[axis] = Math.min(to[axis], worse[axis]);
    else worse[axis] = Math.max(to[axis], better[axis]);
  }
  return pins;
}

/** Two points on which the agents disagree widely, a little inside the set, and a third. */
export function openingPins(stops: Stop[]): Stop[] {
  const coarse = stops.filter((_, index) => index % Math.ceil(stops.length / 300) === 0);
  let [area, a, b] = [0, nearest(stops, [0.2, 0.2]).at, nearest(stops, [0.8, 0.8]).at];
  for (const { at: p } of coarse) {
    for (const { at: q } of coarse) {
      const spanned = Math.max(0, q[0] - p[0]) * (p[1] - q[1]);
      if (spanned > area + HAIR) [area, a, b] = [spanned, p, q];
    }
  }
  const between = (x: number, y: number) =>
    nearest(stops, [a[0] + x * (b[0] - a[0]), a[1] + y * (b[1] - a[1])]);
  return [between(0.25, 0.25), between(0.75, 0.75), between(1, 1)];
}
