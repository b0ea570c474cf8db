import { groupBy } from '../core/lists.ts';
import { backdrop } from './axis.ts';
import { agentTag, ghost, laneOfBars } from './bar.ts';
import { type Canvas, clamp } from './canvas.ts';
import type { Figure, Row } from './marks.ts';

/** A row for each agent: her whole [0, 1], with a line under it for labels that do not fit. */
export function rowsByAgent(
  canvas: Canvas,
  tagWidth: number,
): Pick<Figure, 'rows' | 'overlay' | 'height'> {
  const { problem, scene, em, left } = canvas;
  const pitch = clamp((canvas.height - 0.5 * em) / problem.agents.length, 2.5 * em, 4.6 * em);
  const bars = groupBy(scene.bars, ({ agent }) => agent);
  const limits = groupBy(scene.limit?.pieces ?? [], ({ agent }) => agent);
  const rows = problem.agents.map((_, agent): Row => {
    const y = agent * pitch;
    const lane = { y: y + 0.5 * em, height: Math.min(pitch - 1.2 * em, 2.8 * em) };
    return {
      agent,
      y,
      height: pitch,
      marks: () => [
        backdrop(canvas, lane.y, lane.height),
        agentTag(canvas, agent, left - 0.4 * em, tagWidth, lane),
        ...laneOfBars(canvas, bars.get(agent) ?? [], lane, {
          below: lane.y + lane.height + 0.65 * em,
        }),
        ...(limits.get(agent) ?? []).map((piece) => ghost(canvas, piece, lane)),
      ],
    };
  });
  return { rows, overlay: [], height: rows.length * pitch + 0.5 * em };
}
