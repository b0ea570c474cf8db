import { memo } from 'react';
import { barShape } from '../../figure/bar.ts';
import { type Mark, bracket, line } from '../../figure/marks.ts';
import type { Bar } from '../../figure/scene.ts';
import { Marks } from './Marks.tsx';
import './bars.css';

const swatch = (state: Bar['state']): Mark => ({
  kind: 'rect',
  x: 0,
  y: 0,
  width: 24,
  height: 14,
  radius: 3,
  ...barShape(state, 'neutral'),
});

const KEYS = {
  new: swatch('new'),
  held: swatch('held'),
  rejected: swatch('rejected'),
  'cut-off': line(4, -1, 4, 15, { stroke: 'alert', strokeWidth: 2, dashed: true }),
  tie: bracket(
    [
      [7, 1],
      [1, 1],
      [1, 13],
      [7, 13],
    ],
    'muted',
  ),
  limit: bracket(
    [
      [1, 4],
      [1, 12],
      [23, 12],
      [23, 4],
    ],
    'accent',
  ),
};

type LegendKey = keyof typeof KEYS;

export const Legend = memo(function Legend({ keys }: { keys: readonly LegendKey[] }) {
  return (
    <ul className="legend row small muted" aria-label="Legend">
      {keys.map((key) => (
        <li key={key}>
          <svg viewBox={`0 0 ${key === 'cut-off' || key === 'tie' ? 8 : 24} 14`} aria-hidden>
            <Marks marks={[KEYS[key]]} />
          </svg>
          {key}
        </li>
      ))}
    </ul>
  );
});
