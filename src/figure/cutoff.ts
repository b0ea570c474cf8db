// A cut-off is a staircase: higher classes may consume until 1, its own class until its time, and
// lower classes never. What lies past the staircase is shaded.
import type { Cutoff } from '../core/limit/outcome.ts';
import { UNACCEPTABLE } from '../core/market.ts';
import { type Fraction, ONE, ZERO, max } from '../core/numbers/exact.ts';
import { OUTSIDE } from '../core/problem.ts';
import type { Band } from './bands.ts';
import type { Canvas } from './canvas.ts';
import { type Lane, type Mark, type PathMark, staircase } from './marks.ts';

/** From `y` down to the next tread, the object may be consumed until this time. */
export interface Tread {
  y: number;
  until: Fraction;
}

/** An object that has room for all still shuts out those whom it will not take. */
export function cutoffAt({ scene }: Canvas, { object, lanes }: Band): Cutoff | null {
  if (!scene.cutoffs || object === OUTSIDE) return null;
  const refuses = lanes.some(({ level }) => level === UNACCEPTABLE);
  return scene.cutoffs[object] ?? (refuses ? { level: UNACCEPTABLE, time: ZERO } : null);
}

export const allowanceOf = (level: number, cutoff: Cutoff): Fraction =>
  level < cutoff.level ? ONE : level === cutoff.level ? cutoff.time : ZERO;

export function treadsOf({ y, lanes, bars }: Band, cutoff: Cutoff): Tread[] {
  return lanes.map(({ agent, level, y: top }, k) => {
    // In probabilistic Boston what was accepted in an earlier step stays, whatever the cut-off.
    const kept = bars.find((bar) => bar.agent === agent && bar.state === 'held');
    return {
      y: k === 0 ? y : (top + lanes[k - 1].y + lanes[k - 1].height) / 2,
      until: max(allowanceOf(level, cutoff), kept?.to ?? ZERO),
    };
  });
}

/** The shade goes behind the bars and the edge in front of them. */
export function staircaseMarks(
  { x, right }: Pick<Canvas, 'x' | 'right'>,
  treads: Tread[],
  { y, height }: Lane,
): { shade: Mark[]; edge: Mark[] } {
  if (treads.length === 0) return { shade: [], edge: [] };
  const sideways = treads.map((tread): [number, number] => [tread.y, x(tread.until)]);
  const points: PathMark['points'] = staircase(sideways, y + height).map(([at, to]) => [to, at]);
  const closed: PathMark['points'] = [...points, [right, y + height], [right, treads[0].y]];
  return {
    shade: [{ kind: 'path', points: closed, fill: 'closed' }],
    edge: [{ kind: 'path', points, stroke: 'alert', strokeWidth: 2.25 }],
  };
}
