import { useState } from 'react';
import type { Task } from '../../state/task.ts';
import type { Sweep } from '../../worker/division.worker.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { DistancePlot } from './DistancePlot.tsx';
import { PLOTTED } from './settings.ts';
import './slider.css';

interface Props {
  q: number;
  largest: number;
  onChange(q: number): void;
  sweep: Task<Sweep>;
}

/** The slider for q, which is also the horizontal axis of the plot. */
export function Slider({ q, largest, onChange, sweep }: Props) {
  // What is being typed stays as typed, even while it is no valid q.
  const [typed, setTyped] = useState<string | null>(null);
  const isValid = (text: string) => /^\d+$/.test(text) && +text >= 1 && +text <= largest;
  const invalid = typed !== null && !isValid(typed);
  return (
    <div className="division-slider">
      <TaskStatus task={sweep} doing="Plotting the distance" />
      {sweep.value && <DistancePlot sweep={sweep.value} q={q} onPick={onChange} />}
      <label>
        <i>q</i> =
        <input
          type="number"
          aria-label="q"
          aria-invalid={invalid}
          min={1}
          max={largest}
          value={typed ?? q}
          onBlur={() => setTyped(null)}
          onChange={({ target: { value } }) => {
            setTyped(isValid(value) ? null : value);
            if (isValid(value)) onChange(Number(value));
          }}
        />
      </label>
      {(invalid || largest < PLOTTED) && (
        <p className="division-limit small" role="status">
          For this problem q is a whole number from 1 to {largest}.
        </p>
      )}
      <input
        type="range"
        aria-label="Parts per agent and object"
        min={1}
        max={Math.min(PLOTTED, largest)}
        value={q}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </div>
  );
}
