import type { Piece } from '../allocation.ts';
import type { Procedure } from '../dc/procedure.ts';
import type { Step } from '../dc/step.ts';
import { priorityLevels } from '../market.ts';
import type { Problem } from '../problem.ts';

/** Who is served at an over-demanded object: some in full, then one class until it runs out. */
export interface Contest {
  /** Of higher priority, or in probabilistic Boston accepted for good in an earlier step. */
  first: Piece[];
  tied: Piece[];
}

export function contestsOf(
  problem: Problem,
  step: Step,
  procedure: Procedure,
): (object: number) => Contest {
  const levelOf = priorityLevels(problem);
  return (object) => {
    const here = (pieces: Piece[]) => pieces.filter((piece) => piece.object === object);
    const open = new Set(
      here(procedure === 'dc' ? step.pieces : step.proposals).map((x) => x.agent),
    );
    const level = step.cutoffs[object]?.level ?? 0;
    const present = here(step.pieces);
    return {
      first: present.filter(({ agent }) => !open.has(agent) || levelOf(agent, object) < level),
      tied: present.filter(({ agent }) => open.has(agent) && levelOf(agent, object) === level),
    };
  };
}
