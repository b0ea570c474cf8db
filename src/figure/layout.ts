import { ticks as roundTicks } from 'd3-array';
import { type Fraction, toFloat } from '../core/numbers/exact.ts';
import type { Problem } from '../core/problem.ts';
import { axisHeight, axisOf, ticksOf } from './axis.ts';
import { rowsByAgent } from './by-agent.ts';
import { rowsByObject } from './by-object.ts';
import type { FigureOptions } from './canvas.ts';
import { columnsOf, lensWidth } from './columns.ts';
import { lensOn, slivers } from './lens.ts';
import type { Figure, LegendKey } from './marks.ts';
import type { Scene } from './scene.ts';

/** Turns a scene into marks. Pure, so the screen and every export show the same picture. */
export function layOut(problem: Problem, scene: Scene, options: FigureOptions): Figure {
  const { width, by } = options;
  const followed = options.magnify ? slivers(scene, options.focus) : [];
  const columns = columnsOf(problem, scene, options, followed.length > 0);
  const { em, left, right } = columns;
  // d3-scale would bring its colours and formats into the first screen, for one proportion.
  const end = scene.end ? toFloat(scene.end) : 1;
  const x = (time: Fraction) => left + (toFloat(time) / end) * (right - left);
  const timeAt = (at: number) => (end * (at - left)) / (right - left);
  const lensEdges = [right + 0.9 * em, right + lensWidth({ width, em })] as const;
  const lens = followed.length > 0 ? lensOn(followed, lensEdges, right - left) : null;

  const height = options.height - axisHeight(em) - 1;
  const blank = { ...options, ...columns, height, problem, scene, x, lens };
  const ticks = ticksOf(blank, roundTicks(0, end, 5));
  const canvas = { ...blank, grid: ticks.map((tick) => tick.x) };
  const { places, keys, ...body } = by === 'object' ? rowsByObject(canvas) : rowsByAgent(canvas);

  // A lens on nothing but folded objects would be empty.
  const isFolded = (object: number) => body.rows.some((x) => x.object === object && x.isFolded);
  if (lens?.pieces.every(({ object }) => isFolded(object)))
    return layOut(problem, scene, { ...options, magnify: false });

  const states = new Set(scene.bars.map(({ state }) => state));
  const onView: Partial<Record<LegendKey, unknown>> = {
    new: states.has('new'),
    held: states.has('held'),
    rejected: states.has('rejected'),
    ...keys,
    limit: scene.limit,
    magnified: lens,
  };
  return {
    width,
    axis: axisOf(blank, ticks),
    ...body,
    keys: Object.entries(onView).flatMap(([key, isOn]) => (isOn ? (key as LegendKey) : [])),
    geometry: { em, width, left, right, x, timeAt, ...places },
  };
}
