import { max, sum } from 'd3-array';
import type { Cutoff } from '../core/limit/outcome.ts';
import { groupBy, unique } from '../core/lists.ts';
import { sharedLevels } from '../core/market.ts';
import { OUTSIDE } from '../core/problem.ts';
import { objectName } from '../wording/sentence.ts';
import type { Band } from './bands.ts';
import { barShape } from './bar.ts';
import type { Canvas } from './canvas.ts';
import { type Tread, allowanceOf } from './cutoff.ts';
import { type Lane, type Mark, label, staircase } from './marks.ts';
import type { Bar } from './scene.ts';

/** From the top layer down. Each is drawn as the total of itself and those under it. */
const LAYERS: Bar['state'][] = ['rejected', 'new', 'held'];

/**
 * Too many agents for a lane each: how many of them consume the object at each time. A cut-off
 * parts them into tiers, above its class, in it and below it, so that it is still a staircase.
 */
export function crowd(
  canvas: Canvas,
  { object, bars }: Band,
  box: Lane,
  cutoff: Cutoff | null,
): { mark: Mark; treads: Tread[] } {
  const { problem, left, em, small } = canvas;
  const levelOf = sharedLevels(problem);
  const sideOf = ({ agent }: Bar) =>
    cutoff ? Math.sign(levelOf(agent, object) - cutoff.level) : 0;
  const tiers = [...groupBy(bars, sideOf)]
    .sort(([x], [y]) => x - y)
    .map(([side, some]) => ({ side, some, peak: peakOf(canvas, some) }));
  const unit = box.height / sum(tiers, ({ peak }) => peak);

  const marks: Mark[] = [];
  const treads: Tread[] = [];
  let top = box.y;
  for (const { side, some, peak } of tiers) {
    const base = top + peak * unit;
    if (cutoff) treads.push({ y: top, until: allowanceOf(cutoff.level + side, cutoff) });
    LAYERS.forEach((state, layer) => {
      if (!some.some((bar) => bar.state === state)) return;
      const under = some.filter((bar) => LAYERS.indexOf(bar.state) >= layer);
      const corners = countsOverTime(canvas, under).map(([x, count]): [number, number] => [
        x,
        base - count * unit,
      ]);
      const points = staircase([[corners[0][0], base], ...corners], corners.at(-1)![0]);
      marks.push({ ...barShape(state, 'neutral'), kind: 'path', points, strokeWidth: 1 });
    });
    if (base - top > small)
      marks.push(label(left - 0.4 * em, top + small / 2, [String(peak)], small, 'end'));
    top = base;
  }
  const agents = unique(bars.map(({ agent }) => agent)).length.toLocaleString('en-US');
  const words = `${agents} agents at ${objectName(problem, object)}, up to ${peakOf(canvas, bars)} at a time`;
  const named = object === OUTSIDE ? undefined : object;
  return { mark: { kind: 'group', object: named, label: words, marks }, treads };
}

const peakOf = (canvas: Canvas, bars: Bar[]): number =>
  max(countsOverTime(canvas, bars), ([, count]) => count) || 1;

/** The count from each whole pixel at which it changes. */
function countsOverTime({ x }: Canvas, bars: Bar[]): [x: number, count: number][] {
  const changes = new Map<number, number>();
  const note = (at: number, change: number) =>
    changes.set(Math.round(at), (changes.get(Math.round(at)) ?? 0) + change);
  for (const { from, to } of bars) {
    note(x(from), 1);
    note(x(to), -1);
  }
  let count = 0;
  return [...changes].sort(([a], [b]) => a - b).map(([at, change]) => [at, (count += change)]);
}
