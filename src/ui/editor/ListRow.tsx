import { useMemo } from 'react';
import { arrangementOf, withRanking } from '../../core/edits.ts';
import { type Problem, type Side, otherSide } from '../../core/problem.ts';
import { editProblem } from '../../state/editing.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Chips } from './Chips.tsx';

interface Props {
  problem: Problem;
  side: Side;
  index: number;
  crowded: boolean;
  onDetails(): void;
}

/** One agent or object, and its list. */
export function ListRow({ problem, side, index, crowded, onDetails }: Props) {
  const arrangement = useMemo(() => arrangementOf(problem, side, index), [problem, side, index]);
  const isAgent = side === 'agents';
  const { name } = problem[side][index];
  const count = isAgent ? problem.agents[index].demand : problem.objects[index].capacity;
  return (
    <div className="list-row">
      <button
        type="button"
        className="quiet list-owner"
        aria-label={`Edit ${isAgent ? 'agent' : 'object'} ${name}`}
        title={`Rename, remove or set the ${isAgent ? 'demand' : 'capacity'}`}
        {...{ [isAgent ? 'data-agent' : 'data-object']: index }}
        onClick={onDetails}
      >
        {isAgent ? (
          <AgentName problem={problem} agent={index} />
        ) : (
          <ObjectName problem={problem} object={index} />
        )}
        {count !== 1 && <span className="muted small">({count})</span>}
      </button>
      <Chips
        problem={problem}
        side={otherSide(side)}
        label={`${isAgent ? 'Preferences' : 'Priorities'} of ${name}`}
        arrangement={arrangement}
        terse={crowded}
        onChange={(ranking) => editProblem(withRanking(problem, side, index, ranking))}
      />
    </div>
  );
}
