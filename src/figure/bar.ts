import { measureOf } from '../core/allocation.ts';
import { OUTSIDE } from '../core/problem.ts';
import { showNumber } from '../wording/numbers.ts';
import { objectName } from '../wording/sentence.ts';
import type { Canvas } from './canvas.ts';
import {
  type GroupMark,
  type Ink,
  type Mark,
  type RectMark,
  type Span,
  type TextMark,
  bracket,
} from './marks.ts';
import type { Bar } from './scene.ts';
import { fitted, textWidth } from './text.ts';

export interface Lane {
  y: number;
  height: number;
}

/** How each state differs in pattern as well as in colour. The legend draws the same. */
export function barShape(state: Bar['state'], fill: Ink): Partial<RectMark> {
  if (state === 'new') return { fill, pattern: 'dots', stroke: 'ink', strokeWidth: 1.5 };
  if (state === 'rejected') return { fill, pattern: 'hatch', stroke: 'alert', strokeWidth: 1.5 };
  return { fill, stroke: 'paper' };
}

export function boxOf({ scale }: Canvas, bar: Pick<Bar, 'from' | 'to'>, lane: Lane): RectMark {
  const x = scale.x(bar.from);
  return { kind: 'rect', x, width: Math.max(2, scale.x(bar.to) - x), radius: 3, ...lane };
}

/**
 * The bars of one lane, in order of time. A label that does not fit its bar goes beside it, or
 * on the line at `below` if there is one.
 */
export function laneOfBars(
  canvas: Canvas,
  bars: Bar[],
  lane: Lane,
  { below, travelOf }: { below?: number; travelOf?: (bar: Bar) => number | undefined } = {},
): Mark[] {
  const { em, left, right } = canvas;
  const size = Math.min(0.95 * em, 0.85 * lane.height);
  const boxes = bars.map((bar) => boxOf(canvas, bar, lane));
  let freeBelow = 0;

  return bars.flatMap((bar, index): Mark | Mark[] => {
    const box = boxes[index];
    const fill = bar.object === OUTSIDE && canvas.by === 'agent' ? 'neutral' : bar.agent;
    const shape: RectMark = { ...box, ...barShape(bar.state, fill) };
    if (bar.marked) Object.assign(shape, { stroke: 'alert', strokeWidth: 3 });
    const middle = box.x + box.width / 2;
    const y = lane.y + lane.height / 2;
    const text: Omit<TextMark, 'spans'> = { kind: 'text', x: middle, y, size, ink: 'ink' };

    function label(): Mark[] {
      const options = labelsOf(canvas, bar, size, box.width);
      const within = (room: number) => options.find((x) => textWidth(x, size) + 0.5 * em <= room);
      const inside = within(box.width);
      if (inside) {
        const width = textWidth(inside, size) + 0.3 * em;
        const height = Math.min(1.15 * size, lane.height - 2);
        const plate: Mark = {
          ...box,
          x: middle - width / 2,
          y: y - height / 2,
          width,
          height,
          fill,
        };
        const words: Mark = { ...text, spans: inside, ink: 'on-bar', anchor: 'middle' };
        return bar.state === 'held' ? [words] : [plate, words];
      }
      if (below !== undefined) {
        const spans = within(2 * (Math.min(middle - freeBelow, canvas.width - middle) + 0.2 * em));
        if (spans) freeBelow = middle + textWidth(spans, size) / 2;
        return spans ? [{ ...text, spans, y: below, size: 0.88 * size, anchor: 'middle' }] : [];
      }
      const after = index === bars.length - 1 && within(right - box.x - box.width);
      if (after) return [{ ...text, spans: after, x: box.x + box.width + 0.3 * em }];
      const before = index === 0 && within(box.x - left);
      return before ? [{ ...text, spans: before, x: box.x - 0.3 * em, anchor: 'end' }] : [];
    }

    const travel = travelOf?.(bar);
    const group: GroupMark = {
      kind: 'group',
      marks: [shape, ...label()],
      agent: bar.agent,
      object: bar.object,
      label: describe(canvas, bar),
    };
    if (bar.state === 'new') group.motion = travel ? { travel } : 'grow';
    if (bar.state !== 'rejected') return group;
    // The hatching fades in over the piece as it was.
    const under: Mark = { ...box, ...barShape('held', fill) };
    return [under, { ...group, motion: 'fade' }];
  });
}

/** From the fullest to the shortest. By object, the lane already names the agent. */
function labelsOf({ problem, by, numbers, em }: Canvas, bar: Bar, size: number, width: number) {
  const amount = bar.amount === undefined ? measureOf(bar) : bar.amount;
  const number: Span[] = amount ? [showNumber(amount, numbers)] : [];
  if (by === 'object') return amount ? [number] : [];
  const name = bar.object === OUTSIDE ? 'outside' : problem.objects[bar.object].name;
  const short = fitted(name, size, Math.max(width - 4 * em, 4 * em));
  return amount ? [[`${short} · `, ...number], [short]] : [[short]];
}

function describe({ problem, numbers }: Canvas, { agent, object, from, to, state }: Bar): string {
  const [start, end] = [from, to].map((time) => showNumber(time, numbers).text);
  const who = problem.agents[agent].name;
  return `${who} at ${objectName(problem, object)}, from ${start} to ${end}, ${state}`;
}

/** The limit of a piece: a bracket under its lane. */
export function ghost(canvas: Canvas, piece: Pick<Bar, 'from' | 'to'>, lane: Lane): Mark {
  const { x, width } = boxOf(canvas, piece, lane);
  const [top, bottom] = [lane.y + 0.8 * lane.height, lane.y + lane.height + 1.5];
  return bracket(
    [
      [x, top],
      [x, bottom],
      [x + width, bottom],
      [x + width, top],
    ],
    'accent',
  );
}

/** An agent's name on her colour, ending at `right`. */
export function agentTag(
  canvas: Canvas,
  agent: number,
  right: number,
  room: number,
  lane: Lane,
): Mark {
  const size = Math.min(0.95 * canvas.em, 0.85 * lane.height);
  const name = fitted(canvas.problem.agents[agent].name, size, room - 0.6 * canvas.em);
  const height = Math.min(lane.height, 1.4 * canvas.em);
  const y = lane.y + lane.height / 2;
  const x = right - room;
  return {
    kind: 'group',
    agent,
    marks: [
      { kind: 'rect', x, y: y - height / 2, width: room, height, radius: height / 2, fill: agent },
      { kind: 'text', x: x + room / 2, y, spans: [name], size, ink: 'on-bar', anchor: 'middle' },
    ],
  };
}
