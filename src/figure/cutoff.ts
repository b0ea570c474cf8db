// A cut-off is a staircase: higher classes may consume until 1, its own class until its time, and
// lower classes never. What lies past the staircase is shaded.
import type { Cutoff } from '../core/limit/outcome.ts';
import { UNACCEPTABLE, sharedLevels } from '../core/market.ts';
import { type Fraction, ONE, ZERO, max } from '../core/numbers/exact.ts';
import { OUTSIDE } from '../core/problem.ts';
import type { Band } from './bands.ts';
import type { Canvas } from './canvas.ts';
import { type Mark, type PathMark, staircase } from './marks.ts';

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

/** The height of the step that stands for lower classes whose lanes there was no room for. */
const SILL = 4;

function hasUnseenBelow({ problem, scene }: Canvas, { object, lanes }: Band, cutoff: Cutoff) {
  const levelOf = sharedLevels(problem);
  return (
    lanes.every(({ level }) => level <= cutoff.level) &&
    scene.spare?.some((x) => x.object === object && levelOf(x.agent, object) > cutoff.level)
  );
}

/** The shade goes behind the bars and the edge in front of them. */
export function staircaseMarks(
  canvas: Canvas,
  treads: Tread[],
  band: Band,
  cutoff: Cutoff | null,
): { shade: Mark[]; edge: Mark[] } {
  if (!cutoff || treads.length === 0) return { shade: [], edge: [] };
  const { x, right } = canvas;
  const foot = band.y + band.height;
  const sill = hasUnseenBelow(canvas, band, cutoff) ? [{ y: foot - 1, until: ZERO }] : [];
  const bottom = foot + sill.length * (SILL - 1);
  const sideways = [...treads, ...sill].map(({ y, until }): [number, number] => [y, x(until)]);
  const points: PathMark['points'] = staircase(sideways, bottom).map(([y, at]) => [at, y]);
  const closed: PathMark['points'] = [...points, [right, bottom], [right, treads[0].y]];
  return {
    shade: [{ kind: 'path', points: closed, fill: 'closed' }],
    edge: [{ kind: 'path', points, stroke: 'alert', strokeWidth: 2 }],
  };
}
