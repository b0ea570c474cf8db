import { useState } from 'react';
import type { Cycle } from '../../core/cycles/cycle.ts';
import type { Survey } from '../../core/cycles/survey.ts';
import type { Outcome } from '../../core/limit/outcome.ts';
import { useTask } from '../../state/task.ts';
import { explainer } from '../../state/workers.ts';
import { describeCycle } from '../../wording/cycles.ts';
import { tellIrregularity, tellLaps, tellLeak } from '../../wording/why/laps.ts';
import { Tabs } from '../common/Tabs.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Paragraphs } from './Paragraphs.tsx';
import type { RunProps } from './run-props.ts';

/** The cycles that account for the run's length: in an endless run, the endless ones. */
export const lappedCycles = ({ terminates }: Outcome, { cycles }: Survey): Cycle[] =>
  cycles.filter(({ endless }) => endless || terminates);

/** What each of those cycles does from lap to lap. */
export function Laps(run: RunProps) {
  const { problem, outcome, survey } = run;
  const [chosen, choose] = useState('0');
  const cycles = lappedCycles(outcome, survey);
  const cycle = cycles[Number(chosen)];
  return (
    <section>
      <div className="row">
        <h3>Lap by lap</h3>
        {cycles.length > 1 && (
          <Tabs
            label="Cycle"
            value={chosen}
            onChange={choose}
            options={cycles.map((_, k) => [String(k), k ? String(k + 1) : 'Cycle 1'])}
          />
        )}
      </div>
      <Paragraphs problem={problem} sentences={[describeCycle(problem, cycle)]} />
      {cycle.endless ? <Endless {...run} cycle={cycle} /> : <Finite {...run} cycle={cycle} />}
    </section>
  );
}

function Endless({ source, problem, cycle }: RunProps & { cycle: Cycle }) {
  const task = useTask(explainer, 'laps', [source, cycle]);
  if (!task.value) return <TaskStatus task={task} doing="Following the cycle" />;
  if (typeof task.value === 'string')
    return <Paragraphs problem={problem} sentences={[tellIrregularity(task.value)]} />;
  const { factor, series, vanishing } = tellLaps(task.value);
  return (
    <>
      <Paragraphs problem={problem} sentences={[factor]} />
      <Paragraphs problem={problem} sentences={series} className="series" />
      <Paragraphs problem={problem} sentences={vanishing} />
    </>
  );
}

function Finite({ source, problem, cycle }: RunProps & { cycle: Cycle }) {
  const task = useTask(explainer, 'leak', [source, cycle]);
  if (task.status !== 'done') return <TaskStatus task={task} doing="Following the cycle" />;
  return <Paragraphs problem={problem} sentences={[tellLeak(task.value ?? null)]} />;
}
