import { memo } from 'react';
import { barShape, limitMark } from '../../figure/bar.ts';
import { ring } from '../../figure/lane.ts';
import { type LegendKey, type Mark, type RectMark, bracket, line } from '../../figure/marks.ts';
import type { Bar } from '../../figure/scene.ts';
import { Marks } from './Marks.tsx';
import './bars.css';

const BOX: RectMark = { kind: 'rect', x: 0, y: 0, width: 22, height: 14, radius: 3 };
const swatch = (state: Bar['state']): Mark[] => [{ ...BOX, ...barShape(state, 'neutral') }];
const pairs = (...numbers: number[]) =>
  numbers.flatMap((x, index): [number, number][] => (index % 2 ? [] : [[x, numbers[index + 1]]]));
const STAIRS = pairs(21, 0, 21, 4, 11, 4, 11, 10, 1, 10, 1, 14);

const KEYS: Record<LegendKey, { marks: Mark[]; words?: string; width?: number }> = {
  new: { marks: swatch('new') },
  held: { marks: swatch('held') },
  rejected: { marks: swatch('rejected') },
  moved: { marks: [{ ...BOX, stroke: 'muted', dashed: true }], words: 'came from' },
  'cut-off': {
    marks: [
      { kind: 'path', points: [...STAIRS, [21, 14]], fill: 'closed' },
      bracket(STAIRS, 'alert'),
    ],
  },
  tie: { marks: [bracket(pairs(7, 1, 1, 1, 1, 13, 7, 13), 'muted')], width: 8 },
  folded: {
    marks: [3, 7, 11].map((y) => line(0, y, 25 - y, y, { stroke: 'control', strokeWidth: 2.5 })),
  },
  crowd: {
    marks: [
      { kind: 'path', points: pairs(0, 14, 0, 6, 10, 6, 10, 0, 22, 0, 22, 14), fill: 'neutral' },
    ],
    words: 'agents at a time',
  },
  limit: { marks: [limitMark({ ...BOX, y: -12, height: 22 })] },
  magnified: { marks: [ring({ x: 5, y: 1, width: 1, height: 12 })], width: 11 },
};

export const Legend = memo(
  function Legend({ keys }: { keys: readonly LegendKey[] }) {
    return (
      <ul className="legend row muted" aria-label="Legend">
        {keys.map((key) => (
          <li key={key}>
            <svg viewBox={`0 0 ${KEYS[key].width ?? BOX.width} ${BOX.height}`} aria-hidden>
              <Marks marks={KEYS[key].marks} />
            </svg>
            {KEYS[key].words ?? key}
          </li>
        ))}
      </ul>
    );
  },
  (x, y) => x.keys.join() === y.keys.join(),
);
