import { type Lane, boxOf } from './bar.ts';
import type { Canvas } from './canvas.ts';
import { type Mark, line } from './marks.ts';

/** More arrows than this would hide the bars. */
const MOST_ARROWS = 6;
/** Where along its piece an arrow may run, in order of preference. */
const PLACES = [0.15, 0.25, 0.85, 0.75, 0.07, 0.93, 0.35, 0.65, 0.5];

type LaneOf = (agent: number, object?: number | null) => Lane | undefined;

/** For each piece that has moved, the outline that it left and an arrow to where it is now. */
export function journeys(canvas: Canvas, laneOf: LaneOf): Mark[] {
  const { scene, em } = canvas;
  const moves = scene.bars.filter(({ source }) => source != null);
  if (moves.length === 0 || moves.length > MOST_ARROWS) return [];
  // What arrows keep clear of: the labels in the middle of bars, and one another.
  const obstacles = scene.bars.flatMap((bar) => {
    const lane = laneOf(bar.agent, bar.object);
    if (!lane) return [];
    const { x, width } = boxOf(canvas, bar, lane);
    return { x: x + width / 2, reach: 1.4 * em, top: lane.y, bottom: lane.y };
  });

  return moves.flatMap((bar): Mark[] => {
    const [from, to] = [laneOf(bar.agent, bar.source), laneOf(bar.agent, bar.object)];
    if (!from || !to) return [];
    const box = boxOf(canvas, bar, from);
    const [top, bottom] = [Math.min(from.y, to.y), Math.max(from.y, to.y)];
    const crossed = obstacles.filter((other) => other.top < bottom && other.bottom > top);
    const clashes = (at: number) =>
      crossed.filter(({ x, reach }) => Math.abs(x - at) < reach).length;
    const x = PLACES.map((part) => box.x + part * box.width).reduce((best, at) =>
      clashes(at) < clashes(best) ? at : best,
    );
    obstacles.push({ x, reach: 0.6 * em, top: top - 1, bottom: bottom + 1 });
    const marks = [{ ...box, stroke: 'muted', dashed: true } as const, ...arrow(x, from, to, em)];
    return [{ kind: 'group', agent: bar.agent, motion: 'fade', marks }];
  });
}

function arrow(x: number, from: Lane, to: Lane, em: number): Mark[] {
  const start = from.y + from.height / 2;
  const [tip, back] = to.y > from.y ? [to.y, -1] : [to.y + to.height, 1];
  const neck = tip + back * 0.5 * em;
  const dot = 0.18 * em;
  return [
    {
      kind: 'rect',
      x: x - dot,
      y: start - dot,
      width: 2 * dot,
      height: 2 * dot,
      radius: dot,
      fill: 'ink',
    },
    line(x, start, x, neck, { stroke: 'ink', strokeWidth: 1.5 }),
    {
      kind: 'path',
      points: [
        [x - 0.27 * em, neck],
        [x + 0.27 * em, neck],
        [x, tip],
      ],
      fill: 'ink',
    },
  ];
}
