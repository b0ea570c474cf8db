import { groupBy } from '../core/lists.ts';
import { backdrop, glow } from './axis.ts';
import { agentTag } from './bar.ts';
import { holdsLabel } from './bar-labels.ts';
import { type Canvas, clamp } from './canvas.ts';
import { laneMarks } from './lane.ts';
import { largest } from './lens.ts';
import type { Body, Row } from './marks.ts';
import type { Pair } from './scene.ts';

const byAgent = <P extends Pair>(pieces: P[] = []) => groupBy(pieces, ({ agent }) => agent);

/** A row for each agent: her whole [0, 1], with a line under it for labels that do not fit. */
export function rowsByAgent(canvas: Canvas): Body {
  const { problem, scene, em, small, lens, focus } = canvas;
  // Where no label needs the line, the bars take its room, unless a later beat may need it.
  const needsLine = scene.moving || scene.bars.some((bar) => !holdsLabel(canvas, bar));
  const line = (needsLine ? 1.2 : 0.4) * small;
  const fitting = (canvas.height - 0.4 * em) / problem.agents.length;
  const pitch = clamp(fitting, line + 1.1 * small, 4.6 * em);
  const laneOf = (agent: number) => ({
    y: 0.4 * em + agent * pitch,
    height: Math.min(pitch - line, 2.8 * em),
  });
  const bars = byAgent(scene.bars);
  const [limits, slivers] = [byAgent(scene.limit?.pieces), byAgent(lens?.pieces)];
  const rows = problem.agents.map((_, agent): Row => {
    const lane = laneOf(agent);
    const marks = () => {
      const hers = bars.get(agent) ?? [];
      const isLit = hers.some(
        ({ object, state }) => object === focus && (state !== 'held' || !scene.moving),
      );
      return [
        ...(isLit ? [glow(canvas, { y: lane.y - 3, height: pitch - 2 })] : []),
        backdrop(canvas, lane),
        agentTag(canvas, agent, lane),
        ...laneMarks(canvas, lane, {
          bars: hers,
          limits: limits.get(agent) ?? [],
          sliver: largest(slivers.get(agent) ?? []),
          below: lane.y + lane.height + line / 2,
        }),
      ];
    };
    return { agent, y: agent * pitch, height: pitch, marks };
  });
  const places = { row: () => undefined, lane: laneOf };
  return { rows, overlay: [], height: rows.length * pitch + 0.4 * em, places, keys: {} };
}
