import { useState } from 'react';
import { share } from '../../../core/allocation.ts';
import { oddsOf, surelyDiffer } from '../../../core/fairness/sampling.ts';
import { preference } from '../../../wording/fairness/preferences.ts';
import { AgentName } from '../../common/Name.tsx';
import { Matrix } from '../../matrix/Matrix.tsx';
import { Curves, SeriesKey } from '../Curves.tsx';
import type { Compared } from './compared.ts';

const CURVES_AT_A_TIME = 12;

export function Matrices({ problem, sides, titles }: Compared) {
  function mark(agent: number, object: number) {
    const [x, y] = sides.map(({ allocation }) => share(allocation, agent, object));
    return surelyDiffer(x, y, sides[0].estimate, sides[1].estimate) ? 'changed' : undefined;
  }
  return (
    <div className="matrices">
      {sides.map((side, index) => (
        <figure key={index}>
          <h2>
            <SeriesKey index={index} /> {titles[index]}
          </h2>
          <Matrix problem={problem} {...side} label={titles[index]} mark={mark} />
        </figure>
      ))}
    </div>
  );
}

/** Each agent's two curves. Among many, those who are indifferent come last. */
export function AgentCurves({ problem, sides, agents, titles }: Compared) {
  const [count, setCount] = useState(CURVES_AT_A_TIME);
  const dull = (agent: number) =>
    Number(agents.length > CURVES_AT_A_TIME && agents[agent] === 'same');
  const order = [...agents.keys()].sort((i, j) => dull(i) - dull(j));
  return (
    <>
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
              series={sides.map((side, k) => ({ title: titles[k], ...oddsOf(side, agent) }))}
            />
          </figure>
        ))}
      </div>
      {count < order.length && (
        <button type="button" onClick={() => setCount(count + CURVES_AT_A_TIME)}>
          Show more agents
        </button>
      )}
    </>
  );
}
