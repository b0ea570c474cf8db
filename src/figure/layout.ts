import { ONE } from '../core/numbers/exact.ts';
import { OUTSIDE, type Problem } from '../core/problem.ts';
import { axisHeight, axisOf, ticksOf } from './axis.ts';
import { rowsByAgent } from './by-agent.ts';
import { rowsByObject } from './by-object.ts';
import { type FigureOptions, clamp } from './canvas.ts';
import type { Figure } from './marks.ts';
import { STATUS_WIDTH } from './object-heading.ts';
import type { Scene } from './scene.ts';
import { textWidth } from './text.ts';
import { timeScale } from './time-scale.ts';

/** With more moving pieces than this there is no one place to look, and so no magnifier. */
const MOST_FOLLOWED = 60;
/** Names are measured this far, which is enough to size a gutter. */
const SAMPLE = 100;

const widest = (named: { name: string }[], size: number): number =>
  Math.max(
    0,
    ...[...named.slice(0, SAMPLE), ...named.slice(-1)].map(({ name }) => textWidth([name], size)),
  );

/** Turns a scene into marks. Pure, so the screen and every export show the same picture. */
export function layOut(problem: Problem, scene: Scene, options: FigureOptions): Figure {
  const { width, em, by } = options;
  const narrow = width < 30 * em;
  const tagWidth = clamp(widest(problem.agents, 0.95 * em) + 0.7 * em, 1.4 * em, 0.2 * width);
  const hasNotes =
    problem.objects.some(({ capacity }) => capacity !== 1) ||
    [scene.bars, scene.lanes].some((pairs) => pairs?.some(({ object }) => object === OUTSIDE));
  const nameWidth = Math.max(widest(problem.objects, 1.26 * em), hasNotes ? 4.2 * em : 0);
  const stacked = narrow || nameWidth + tagWidth > 0.25 * width;
  const beside = by === 'object' && !stacked;

  const left = tagWidth + (by === 'agent' ? 0.5 : 1.1) * em + (beside ? nameWidth + 0.8 * em : 0);
  const right = width - (beside && scene.demand ? STATUS_WIDTH : 1.2) * em;
  const moving = options.magnify && scene.moving && scene.moving.length <= MOST_FOLLOWED;
  const followed = moving ? scene.moving! : [];
  const scale = timeScale([left, right], scene.end ?? ONE, followed, narrow ? 2 : 3);

  const height = options.height - axisHeight(scene, em) - 0.4 * em;
  const blank = { ...options, height, problem, scene, scale, left, right };
  const ticks = ticksOf(blank);
  const canvas = { ...blank, grid: ticks.map(({ x }) => x) };
  const body =
    by === 'object' ? rowsByObject(canvas, tagWidth, stacked) : rowsByAgent(canvas, tagWidth);
  return { width, axis: axisOf(blank, ticks), ...body };
}
