import type { Piece } from '../allocation.ts';
import type { Procedure } from '../dc/procedure.ts';
import type { Step } from '../dc/step.ts';
import { groupBy } from '../lists.ts';
import { sharedLevels } from '../market.ts';
import type { Problem } from '../problem.ts';

/** Who is served at an over-demanded object: some in full, then one class until the cut-off. */
export interface Contest {
  /** Of higher priority, or in probabilistic Boston accepted for good in an earlier step. */
  first: Piece[];
  /** Those of `first` that were accepted for good. */
  settled: Piece[];
  /** The class that is cut off. */
  tied: Piece[];
}

export function contestsOf(
  problem: Problem,
  step: Step,
  procedure: Procedure,
): (object: number) => Contest {
  const levelOf = sharedLevels(problem);
  const [pieces, proposals] = [step.pieces, step.proposals].map((some) =>
    groupBy(some, ({ object }) => object),
  );
  return (object) => {
    const present = pieces.get(object) ?? [];
    const open = new Set(
      (procedure === 'dc' ? present : proposals.get(object))?.map((x) => x.agent),
    );
    const level = step.cutoffs[object]?.level ?? 0;
    return {
      first: present.filter(({ agent }) => !open.has(agent) || levelOf(agent, object) < level),
      settled: present.filter(({ agent }) => !open.has(agent)),
      tied: present.filter(({ agent }) => open.has(agent) && levelOf(agent, object) === level),
    };
  };
}
