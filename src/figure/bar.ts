import type { Piece } from '../core/allocation.ts';
import type { Fraction } from '../core/numbers/exact.ts';
import { OUTSIDE } from '../core/problem.ts';
import { showNumber } from '../wording/numbers.ts';
import { objectName } from '../wording/sentence.ts';
import { type Canvas, LEAST_WORDS, clamp } from './canvas.ts';
import { type GroupMark, type Ink, type Lane, type Mark, type RectMark, bracket } from './marks.ts';
import type { Bar } from './scene.ts';
import { fitted } from './text.ts';

export type Stretch = Pick<Piece, 'from' | 'to'>;

/** How each state differs in pattern as well as in colour. The legend draws the same. */
export function barShape(state: Bar['state'], fill: Ink): Partial<RectMark> {
  if (state === 'new') return { fill, pattern: 'dots', stroke: 'ink', strokeWidth: 1.5 };
  if (state === 'rejected') return { fill, pattern: 'hatch', stroke: 'alert', strokeWidth: 1.5 };
  return { fill, stroke: 'paper' };
}

export function boxOf(x: (time: Fraction) => number, { from, to }: Stretch, lane: Lane): RectMark {
  const start = x(from);
  const radius = Math.min(3, lane.height / 4);
  return { kind: 'rect', x: start, width: Math.max(1, x(to) - start), radius, ...lane };
}

/** By agent the outside option is grey, since nothing else would set it apart. */
export const fillOf = ({ by }: Canvas, { agent, object }: Bar): Ink =>
  object === OUTSIDE && by === 'agent' ? 'neutral' : agent;

/** A copy, as in the lens, is not named again for screen readers. */
export function barMarks(
  canvas: Canvas,
  bar: Bar,
  box: RectMark,
  { travel, label = [], isCopy }: { travel?: number; label?: Mark[]; isCopy?: boolean } = {},
): Mark[] {
  const fill = fillOf(canvas, bar);
  const shape: RectMark = { ...box, ...barShape(bar.state, fill) };
  // A pale outline would be all that is seen of a thin bar.
  if (bar.state === 'held' && Math.min(box.width, box.height) < 5) delete shape.stroke;
  if (box.height < 8) shape.strokeWidth = 1;
  if (bar.marked) Object.assign(shape, { stroke: 'alert', strokeWidth: 3 });
  const { agent, object, state } = bar;
  const group: GroupMark = { kind: 'group', marks: [shape, ...label], agent, object };
  if (!isCopy) group.label = describe(canvas, bar);
  if (state === 'new') group.motion = travel ? { travel } : 'grow';
  if (state !== 'rejected') return [group];
  // The hatching fades in over the piece as it was.
  return [
    { ...box, fill },
    { ...group, motion: 'fade' },
  ];
}

function describe({ problem, numbers }: Canvas, { agent, object, from, to, state }: Bar): string {
  const [start, end] = [from, to].map((time) => showNumber(time, numbers).text);
  const who = problem.agents[agent].name;
  return `${who} at ${objectName(problem, object)}, from ${start} to ${end}, ${state}`;
}

/** The limit of a piece: a bracket under its box. An end that lies beyond `edges` stays open. */
export function limitMark(
  { x, y, width, height }: RectMark,
  edges?: { left: number; right: number },
): Mark {
  const [top, bottom] = [y + 0.84 * height, y + height + 1];
  const tip = (at: number): [number, number][] =>
    edges && (at <= edges.left || at >= edges.right - 0.01) ? [] : [[at, top]];
  return bracket([...tip(x), [x, bottom], [x + width, bottom], ...tip(x + width)], 'accent');
}

/** The size of the words in a lane. */
export const typeIn = ({ large, small }: Canvas, { height }: Lane): number =>
  clamp(0.85 * height, Math.min(small, LEAST_WORDS), large);

/** An agent's name on her colour, left of her lane. */
export function agentTag(canvas: Canvas, agent: number, lane: Lane): Mark {
  const { em, tag: width, left } = canvas;
  const size = typeIn(canvas, lane);
  const name = fitted(canvas.problem.agents[agent].name, size, width - 0.5 * em);
  const height = Math.min(lane.height, 1.4 * em);
  const [x, y] = [left - 0.4 * em - width, lane.y + lane.height / 2];
  return {
    kind: 'group',
    agent,
    marks: [
      { kind: 'rect', x, y: y - height / 2, width, height, radius: height / 2, fill: agent },
      { kind: 'text', x: x + width / 2, y, spans: [name], size, ink: 'on-bar', anchor: 'middle' },
    ],
  };
}
