import { useMemo, useState } from 'react';
import { share } from '../../core/allocation.ts';
import { dc } from '../../core/mechanisms/dc.ts';
import { MECHANISMS, mechanismFor, findMechanism } from '../../core/mechanisms/list.ts';
import type { Mechanism } from '../../core/mechanisms/mechanism.ts';
import type { Problem } from '../../core/problem.ts';
import { type ResultOf, checker } from '../../state/workers.ts';
import { preference, whoPrefers } from '../../wording/fairness/preferences.ts';
import { changeSettings, useSetting } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { refusal, MECHANISM_WORDS } from '../../wording/mechanisms.ts';
import { Icon } from '../common/Icon.tsx';
import { AgentName } from '../common/Name.tsx';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Matrix } from '../matrix/Matrix.tsx';
import { AxiomTable } from './AxiomTable.tsx';
import { Controls } from './Controls.tsx';
import { Curves, SeriesKey } from './Curves.tsx';
import { EstimateNote, Refusal } from './Notes.tsx';
import { MechanismPicker } from './Pickers.tsx';
import { titleOf } from './subject.ts';

const CURVES_AT_A_TIME = 12;

/** Where no priorities tie, tie-breaking changes nothing, so the rival to see is an efficient one. */
function usualRival(problem: Problem, base: Mechanism): Mechanism {
  if (base !== dc) return MECHANISMS.find((x) => x !== base && !x.objection(problem)) ?? base;
  const { agents, objects } = problem;
  const tied = objects.some(({ priorities, acceptsUnlisted }) => {
    const unlisted = acceptsUnlisted ? agents.length - priorities.flat().length : 0;
    return unlisted > 1 || priorities.some((tie) => tie.length > 1);
  });
  return findMechanism(tied ? 'da-stb' : 'ttc')!;
}

export function CompareTool({ problem, source }: ViewProps) {
  const [chosen, choose] = useSetting('rival');
  const base = useMemo(() => mechanismFor(problem), [problem]);
  const rival = findMechanism(chosen) ?? usualRival(problem, base);
  const refused = refusal(rival, problem);
  const task = useTask(checker, 'compare', refused ? null : [source, base.name, rival.name]);
  const play = () =>
    changeSettings({ view: null, procedure: 'probabilistic-boston', step: null, beat: null });
  return (
    <>
      <Controls>
        <MechanismPicker
          problem={problem}
          label={`${titleOf(base.name)} against`}
          value={rival.name}
          onChange={choose}
        />
        {rival.name === 'probabilistic-boston' && !refused && (
          <button type="button" onClick={play}>
            <Icon name="play" /> Play its steps
          </button>
        )}
      </Controls>
      {refused && <Refusal reason={refused} />}
      <TaskStatus task={task} doing="Comparing" />
      {task.value && <Comparison problem={problem} {...task.value} />}
    </>
  );
}

function Comparison({ problem, sides, agents }: { problem: Problem } & ResultOf<'compare'>) {
  const [count, setCount] = useState(CURVES_AT_A_TIME);
  const [first, second] = sides;
  const differs = (agent: number, object: number) =>
    share(first.allocation, agent, object).equals(share(second.allocation, agent, object))
      ? undefined
      : ('changed' as const);
  const dull = (agent: number) =>
    Number(agents.length > CURVES_AT_A_TIME && agents[agent] === 'same');
  const order = [...agents.keys()].sort((i, j) => dull(i) - dull(j));
  const titles = [titleOf(first.name), titleOf(second.name)] as [string, string];

  return (
    <div className="tool">
      <div className="tool-main">
        <EstimateNote estimate={second.estimate} />
        <div className="matrices">
          {sides.map((side, index) => (
            <figure key={index}>
              <h2>
                <SeriesKey index={index} /> {titles[index]}
              </h2>
              <Matrix
                problem={problem}
                {...side}
                label={titles[index]}
                mark={second.estimate ? undefined : differs}
              />
            </figure>
          ))}
        </div>
        <h2>
          Chance of each object or better{' '}
          <span className="muted small">a curve that is never lower is sd-preferred</span>
        </h2>
        <div className={problem.objects.length > 3 ? 'curve-grid wide' : 'curve-grid'}>
          {order.slice(0, count).map((agent) => (
            <figure key={agent}>
              <figcaption>
                <AgentName problem={problem} agent={agent} /> {preference(agents[agent], titles)}
              </figcaption>
              <Curves
                problem={problem}
                agent={agent}
                series={sides.map(({ allocation, estimate }, index) => ({
                  title: titles[index],
                  shares: allocation[agent],
                  estimated: estimate !== undefined,
                }))}
              />
            </figure>
          ))}
        </div>
        {count < order.length && (
          <button type="button" onClick={() => setCount(count + CURVES_AT_A_TIME)}>
            Show more agents
          </button>
        )}
      </div>
      <div className="tool-side">
        <AxiomTable sides={sides} />
        <p className="muted small">Press a mark to see why.</p>
        <p>
          <b>{titles[1]}.</b> {MECHANISM_WORDS[findMechanism(second.name)!.name].summary}
        </p>
        {agents.length > CURVES_AT_A_TIME && (
          <p>
            <Prose problem={problem} sentence={whoPrefers('agent', agents, titles)} />
          </p>
        )}
      </div>
    </div>
  );
}
