import { least } from 'd3-array';
import { boxOf } from './bar.ts';
import type { Canvas } from './canvas.ts';
import { type Lane, type Mark, type Row, dot, line } from './marks.ts';
import type { Bar } from './scene.ts';
import { textBoxes } from './text.ts';

/** More arrows than this would hide the bars. The lens is narrow, and takes fewer. */
const [MOST_ARROWS, MOST_IN_LENS] = [6, 3];
/** Where along its piece an arrow may run, in order of preference. */
const PLACES = [0.15, 0.25, 0.85, 0.75, 0.07, 0.93, 0.35, 0.65, 0.5, 0, 1];

/** The pieces whose move gets an arrow: those that reach the object in focus, if they are few. */
export function tracedMoves({ scene, focus, lens }: Canvas): Bar[] {
  const moves = scene.bars.filter((x) => x.source != null && (focus ?? x.object) === x.object);
  if (moves.length > MOST_ARROWS) return [];
  const followed = lens?.pieces ?? [];
  // The lens in the lane that a sliver left may be looking at another time.
  const hasRoom = ({ agent, source }: Bar) =>
    followed.length <= MOST_IN_LENS &&
    !followed.some((piece) => piece.agent === agent && piece.object === source);
  return moves.filter((bar) => !followed.includes(bar) || hasRoom(bar));
}

/** For each move, the outline that the piece left and an arrow to where it is now. */
export function journeys(
  canvas: Canvas,
  rows: Row[],
  moves: { bar: Bar; from: Lane; to?: Lane }[],
): Mark[] {
  const { em, lens } = canvas;
  const arrows: ReturnType<typeof textBoxes> = [];
  return moves.flatMap(({ bar, from, to }): Mark[] => {
    if (!to) return [];
    const box = boxOf(lens?.pieces.includes(bar) ? lens.around(bar) : canvas.x, bar, from);
    const [top, bottom] = from.y < to.y ? [from.y, to.y] : [to.y + to.height, from.y + from.height];
    const passed = rows.filter(({ y, height }) => y < bottom && y + height > top);
    // An arrow keeps clear of words and of other arrows, as far as it can.
    const obstacles = [...textBoxes(passed.flatMap((row) => row.marks())), ...arrows].filter(
      (other) => other.top < bottom && other.bottom > top,
    );
    const x = least(
      PLACES.map((part) => box.x + part * box.width),
      (at) => obstacles.filter(({ left, right }) => left - 2 < at && at < right + 2).length,
    )!;
    arrows.push({ left: x - 0.35 * em, right: x + 0.35 * em, top, bottom, spans: [] });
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
