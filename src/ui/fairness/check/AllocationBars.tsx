import { useMemo } from 'react';
import type { Cell } from '../../../core/fairness/witness.ts';
import { range, unique } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { type Scene, allocationScene, pairKey } from '../../../figure/scene.ts';
import { useFlag } from '../../../state/settings.ts';
import { figure } from '../../../wording/counts.ts';
import type { Tabled } from '../../../worker/fairness/outcomes.ts';
import { Bars } from '../../bars/Bars.tsx';

/** Laying out more agents than this would hold up the page. */
const MOST_AGENTS = 300;

interface Props {
  problem: Problem;
  outcome: Tabled;
  title: string;
  /** The witness. Each cell has a lane, even with no share. Memoize it. */
  marked: Cell[];
}

export function AllocationBars({ problem, outcome, title, marked }: Props) {
  const count = problem.agents.length;
  const [presenting] = useFlag('present');
  const focus = marked.every(({ object }) => object === marked[0].object)
    ? marked[0]?.object
    : undefined;
  const scene = useMemo((): Scene => {
    const wanted = [...marked.map(({ agent }) => agent), ...range(Math.min(count, MOST_AGENTS))];
    const drawn = unique(wanted).slice(0, MOST_AGENTS);
    const { bars, end } = allocationScene(
      { ...problem, agents: drawn.map((agent) => problem.agents[agent]) },
      drawn.map((agent) => outcome.allocation[agent]),
    );
    const keys = new Set(marked.map(pairKey));
    const amount = outcome.estimate ? null : undefined;
    return {
      bars: bars
        .map((bar) => ({ ...bar, agent: drawn[bar.agent], amount }))
        .map((bar) => ({ ...bar, marked: keys.has(pairKey(bar)) })),
      demand: outcome.estimate ? undefined : outcome.demand,
      lanes: marked,
      end,
    };
  }, [problem, count, outcome, marked]);
  return (
    <>
      <Bars
        problem={problem}
        scene={scene}
        title={title}
        folds={presenting ? 'any' : undefined}
        focus={focus}
      />
      {count > MOST_AGENTS && (
        <p className="muted small">
          The bars show {MOST_AGENTS} of the {figure(count)} agents.
        </p>
      )}
    </>
  );
}
