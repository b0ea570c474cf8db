import { unique } from '../core/lists.ts';
import { OUTSIDE } from '../core/problem.ts';
import { objectName } from '../wording/sentence.ts';
import { type Lane, barShape } from './bar.ts';
import type { Canvas } from './canvas.ts';
import type { Mark, PathMark } from './marks.ts';
import type { Bar } from './scene.ts';

/** From the top layer down. Each is drawn as the total of itself and those under it. */
const LAYERS: Bar['state'][] = ['rejected', 'new', 'held'];

/** Too many agents for a lane each: how many of them consume the object at each time. */
export function crowd(canvas: Canvas, object: number, bars: Bar[], { y, height }: Lane): Mark {
  const { problem, em, left } = canvas;
  const counts = LAYERS.map((_, layer) =>
    countsOverTime(
      canvas,
      bars.filter(({ state }) => LAYERS.indexOf(state) >= layer),
    ),
  );
  const peak = counts[0].reduce((most, [, count]) => Math.max(most, count), 1);
  const areas = LAYERS.flatMap((state, layer): PathMark[] => {
    if (!bars.some((bar) => bar.state === state)) return [];
    const points = counts[layer].map(([x, count]): [number, number] => [
      x,
      y + height * (1 - count / peak),
    ]);
    return [{ ...barShape(state, 'neutral'), kind: 'path', points, strokeWidth: 1 }];
  });
  const agents = unique(bars.map(({ agent }) => agent)).length.toLocaleString('en-US');
  const scaleLabel = (text: string, at: number): Mark => ({
    kind: 'text',
    x: left - 0.4 * em,
    y: at,
    spans: [text],
    size: 0.8 * em,
    ink: 'muted',
    anchor: 'end',
  });
  return {
    kind: 'group',
    object: object === OUTSIDE ? undefined : object,
    label: `${agents} agents at ${objectName(problem, object)}, up to ${peak} at a time`,
    marks: [
      ...areas,
      scaleLabel(String(peak), y + 0.4 * em),
      scaleLabel('0', y + height - 0.4 * em),
    ],
  };
}

/** The corners of a staircase, merged to whole pixels. */
function countsOverTime({ scale }: Canvas, bars: Bar[]): [x: number, count: number][] {
  const changes = new Map<number, number>();
  const note = (x: number, change: number) =>
    changes.set(Math.round(x), (changes.get(Math.round(x)) ?? 0) + change);
  for (const { from, to } of bars) {
    note(scale.x(from), 1);
    note(scale.x(to), -1);
  }
  let count = 0;
  return [...changes]
    .sort(([a], [b]) => a - b)
    .flatMap(([x, change]): [number, number][] => [
      [x, count],
      [x, (count += change)],
    ]);
}
