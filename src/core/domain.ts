// The problems that a mechanism or an axiom is defined for.
import { type Problem, hasTies } from './problem.ts';

/** What puts a problem outside a domain. `wording/mechanisms.ts` puts it into words. */
export type Objection =
  | { kind: 'tie' | 'demand'; agent: number }
  | { kind: 'many-classes' | 'large-top-class' | 'many-tenants'; object: number };

function objectionToTies({ agents }: Problem): Objection | null {
  const agent = agents.findIndex(hasTies);
  return agent < 0 ? null : { kind: 'tie', agent };
}

export function objectionToDemands({ agents }: Problem): Objection | null {
  const agent = agents.findIndex(({ demand }) => demand > 1);
  return agent < 0 ? null : { kind: 'demand', agent };
}

/** The domain of most mechanisms: strict preferences, and one object each. */
export const objectionToTiesOrDemands = (problem: Problem): Objection | null =>
  objectionToTies(problem) ?? objectionToDemands(problem);
