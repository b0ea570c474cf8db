import { least } from 'd3-array';
import { boxOf } from './bar.ts';
import type { Canvas } from './canvas.ts';
import { isSamePiece } from './lane.ts';
import { type Lane, type Mark, dot, line } from './marks.ts';
import type { Bar } from './scene.ts';

/** More arrows than this would hide the bars. The lens is narrow, and takes fewer. */
const [MOST_ARROWS, MOST_IN_LENS] = [6, 3];
/** Where along its piece an arrow may run, in order of preference. */
const PLACES = [0.15, 0.25, 0.85, 0.75, 0.07, 0.93, 0.35, 0.65, 0.5];

type LaneOf = (bar: Bar) => Lane | undefined;

const followedAt = ({ lens }: Canvas, agent: number, object?: number | null) =>
  lens?.pieces.find((piece) => piece.agent === agent && piece.object === object);

export const isMagnified = (canvas: Canvas, bar: Bar): boolean =>
  isSamePiece(bar, followedAt(canvas, bar.agent, bar.object));

/** The pieces whose move gets an arrow: those that reach the object in focus, if they are few. */
export function tracedMoves(canvas: Canvas): Bar[] {
  const { scene, focus } = canvas;
  const moves = scene.bars.filter((x) => x.source != null && (focus ?? x.object) === x.object);
  if (moves.length > MOST_ARROWS) return [];
  const inLens = moves.filter((bar) => isMagnified(canvas, bar));
  // The lens in the lane that a sliver left may be looking at another time.
  const hasRoom = ({ agent, source }: Bar) =>
    inLens.length <= MOST_IN_LENS && !followedAt(canvas, agent, source);
  return moves.filter((bar) => !inLens.includes(bar) || hasRoom(bar));
}

/** For each of those moves, the outline that the piece left and an arrow to where it is now. */
export function journeys(canvas: Canvas, moves: Bar[], originOf: LaneOf, laneOf: LaneOf): Mark[] {
  const { scene, em, lens, right, headings } = canvas;
  if (moves.length === 0) return [];
  const scaleOf = (bar: Bar) => (isMagnified(canvas, bar) ? lens!.around(bar) : canvas.x);

  // What arrows keep clear of: the labels in the middle of bars, the demands, and one another.
  const obstacles = scene.bars.flatMap((bar) => {
    const lane = laneOf(bar);
    if (!lane) return [];
    const { x, width } = boxOf(scaleOf(bar), bar, lane);
    return { x: x + width / 2, reach: 1.6 * em, top: lane.y, bottom: lane.y };
  });

  if (headings === 'above' && scene.demand)
    obstacles.push({ x: right, reach: 3.6 * em, top: 0, bottom: Infinity });

  return moves.flatMap((bar): Mark[] => {
    const [from, to] = [originOf(bar), laneOf(bar)];
    if (!from || !to) return [];
    const box = boxOf(scaleOf(bar), bar, from);
    const [top, bottom] = [Math.min(from.y, to.y), Math.max(from.y, to.y)];
    const crossed = obstacles.filter((other) => other.top < bottom && other.bottom > top);
    const x = least(
      PLACES.map((part) => box.x + part * box.width),
      (at) => crossed.filter((other) => Math.abs(other.x - at) < other.reach).length,
    )!;
    obstacles.push({ x, reach: 0.45 * em, top: top - 1, bottom: bottom + 1 });
    const marks = [{ ...box, stroke: 'muted', dashed: true } as const, ...arrow(x, from, to, em)];
    return [{ kind: 'group', agent: bar.agent, motion: 'fade', marks }];
  });
}

function arrow(x: number, from: Lane, to: Lane, em: number): Mark[] {
  const start = from.y + from.height / 2;
  const [tip, back] = to.y > from.y ? [to.y, -1] : [to.y + to.height, 1];
  const neck = tip + back * 0.5 * em;
  return [
    dot(x, start, 0.18 * em, { fill: 'ink' }),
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
