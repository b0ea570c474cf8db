import { useState } from 'react';
import type { Cycle } from '../../core/cycles/cycle.ts';
import type { Irregularity, Laps } from '../../core/explain/series.ts';
import { ONE, ratio } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { explainer } from '../../state/workers.ts';
import { describeCycle } from '../../wording/cycles.ts';
import { agentList, listed, say } from '../../wording/sentence.ts';
import { useTask } from '../../state/task.ts';
import { Num } from '../common/Num.tsx';
import { Prose } from '../common/Prose.tsx';
import { Tabs } from '../common/Tabs.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { RunProps } from './run-props.ts';
import { Time } from './Time.tsx';

const IRREGULARITIES: Record<Irregularity, string> = {
  overlapping: 'It shares objects with another cycle, so its pieces split and mix',
  fed: 'Another endless cycle keeps feeding it',
  vanishing: 'It passes a share that shrinks to nothing',
  uneven: 'Its pieces take different numbers of steps to go round',
  unsettled: 'Its laps had not settled in the steps searched',
};

/** Whether the run ends, and what each of its cycles does lap by lap. */
export function Ending(props: RunProps) {
  const { problem, outcome, survey } = props;
  const [chosen, choose] = useState('0');
  const cycles = survey.cycles.filter(({ endless }) => endless || outcome.terminates);
  const cycle = cycles[Number(chosen)];
  const end = survey.length ? `at step ${survey.length}` : `later than step ${survey.searched}`;
  return (
    <section>
      <div className="row">
        <h3>{outcome.terminates ? `The run ends, ${end}` : 'The run never ends'}</h3>
        {cycles.length > 1 && (
          <Tabs
            label="Cycle"
            value={chosen}
            onChange={choose}
            options={cycles.map((_, k) => [String(k), k ? String(k + 1) : 'Cycle 1'])}
          />
        )}
      </div>
      {cycle ? (
        <>
          <p>
            <Prose problem={problem} sentence={describeCycle(cycle)} />
          </p>
          {cycle.endless ? (
            <Shrinking {...props} cycle={cycle} />
          ) : (
            <Leaking {...props} cycle={cycle} />
          )}
        </>
      ) : (
        <p>
          No chain of rejections comes back to repeat itself{!survey.length && ' in those steps'}.
        </p>
      )}
    </section>
  );
}

function Shrinking({ source, problem, cycle }: RunProps & { cycle: Cycle }) {
  const task = useTask(explainer, 'laps', [source, cycle]);
  if (!task.value) return <TaskStatus task={task} doing="Following the cycle" />;
  if (typeof task.value === 'object') return <Geometric problem={problem} laps={task.value} />;
  return (
    <p>
      {IRREGULARITIES[task.value]}, and no single factor for a lap is claimed. The limit is exact
      all the same.
    </p>
  );
}

function Geometric({ problem, laps }: { problem: Problem; laps: Laps }) {
  const { period, parts, factor, series, vanishing } = laps;
  const split = parts.filter(({ carriers, sharers }) => carriers < sharers);
  const passed = [
    ...split.map(
      ({ object, carriers, sharers }) => say`${ratio(carriers, sharers)} at ${{ object }}`,
    ),
    ...(split.length < parts.length ? [say`all of them elsewhere`] : []),
  ];
  const sentence = say`Tied agents share each loss, and only some of them stay on the cycle: ${listed(passed, 12)}. So each lap of ${period} steps is ${factor} of the one before. That never reaches 0, but it adds up:`;
  const emptied = vanishing.flatMap(
    ({ object, agents }, index) =>
      say`${index > 0 ? '; ' : ''}${agentList(agents)} ${agents.length > 1 ? 'have' : 'has'} none of ${{ object }}`,
  );
  return (
    <>
      <p>
        <Prose problem={problem} sentence={sentence} />
      </p>
      <div className="equations">
        {series.map(({ object, step, start, drop, limit }) => [
          <span key="from" className="muted">
            From step {step}:
          </span>,
          <span key="sum" className="formula">
            <Time problem={problem} object={object} /> = <Num value={start} /> −{' '}
            <Num value={drop} /> (1 + <Num value={factor} /> + <Num value={factor.mul(factor)} /> +
            …) = <Num value={start} /> − <Num value={drop.div(ONE.sub(factor))} /> ={' '}
            <b>
              <Num value={limit} />
            </b>
          </span>,
        ])}
      </div>
      {vanishing.length > 0 && (
        <p>
          <Prose problem={problem} sentence={say`In the limit ${emptied}.`} />
        </p>
      )}
    </>
  );
}

function Leaking({ source, problem, cycle }: RunProps & { cycle: Cycle }) {
  const task = useTask(explainer, 'leak', [source, cycle]);
  if (task.status !== 'done') return <TaskStatus task={task} doing="Following the cycle" />;
  if (!task.value) return <p>This cycle turns only a finite number of times.</p>;
  const { agent, object, step, amount, toLose } = task.value;
  const sentence = say`The piece does not shrink: from step ${step}, each lap takes the same ${amount} from ${{ agent }} at ${{ object }}. She has ${toLose} to lose there, which at that rate takes ${toLose.div(amount).ceil()} laps. The run is long, but not infinite.`;
  return (
    <p>
      <Prose problem={problem} sentence={sentence} />
    </p>
  );
}
