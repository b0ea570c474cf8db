import { useMemo, useState } from 'react';
import { oddsOf } from '../../../core/fairness/sampling.ts';
import { range } from '../../../core/lists.ts';
import { byStance, curveMeasure, preference } from '../../../wording/fairness/preferences.ts';
import { AgentName } from '../../common/Name.tsx';
import { Curves } from '../Curves.tsx';
import { AgentPicker } from '../Pickers.tsx';
import { sizeOf } from '../size.ts';
import type { Compared } from './compared.ts';

/** Past this many agents, one is picked from a list and not by pressing her name. */
const MOST_NAMES = 40;

/** Each agent's two curves: side by side if they fit, and else one agent at a time. */
export function AgentCurves(compared: Compared) {
  const { problem, sides, agents, titles } = compared;
  const [picked, pick] = useState(-1);
  const everyone = useMemo(() => range(agents.length), [agents]);
  const isTiny = sizeOf(problem) === 'tiny';
  const one =
    picked in agents
      ? picked
      : Math.max(
          0,
          agents.findIndex((x) => x !== 'same'),
        );
  return (
    <>
      {agents.length > MOST_NAMES ? (
        <AgentPicker
          problem={problem}
          label="Agent"
          agents={everyone}
          value={one}
          onChange={(agent) => pick(agent!)}
        />
      ) : (
        !isTiny && <Stances {...compared} picked={one} onPick={pick} />
      )}
      <h2>
        {curveMeasure(problem.agents)}{' '}
        <span className="muted small">a curve that is never lower dominates</span>
      </h2>
      <div className="curve-grid">
        {(isTiny ? everyone : [one]).map((agent) => (
          <figure key={agent}>
            <figcaption>
              <AgentName problem={problem} agent={agent} /> {preference(agents[agent], titles)}
            </figcaption>
            <Curves
              problem={problem}
              agent={agent}
              series={sides.map((side, k) => ({ title: titles[k], ...oddsOf(side, agent) }))}
              namesRows={!isTiny}
            />
          </figure>
        ))}
      </div>
    </>
  );
}

function Stances(props: Compared & { picked: number; onPick(agent: number): void }) {
  const { problem, agents, titles, picked, onPick } = props;
  return (
    <ul className="stance-groups" aria-label="Who gains">
      {byStance(agents).map(([stance, group]) => (
        <li key={stance}>
          {group.map((agent) => (
            <button
              key={agent}
              type="button"
              className="quiet"
              aria-pressed={agent === picked}
              onClick={() => onPick(agent)}
            >
              <AgentName problem={problem} agent={agent} />
            </button>
          ))}{' '}
          {preference(stance, titles, group.length > 1)}
        </li>
      ))}
    </ul>
  );
}
