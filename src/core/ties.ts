// Ways to take the ties out of agents' lists, since DC is defined for strict preferences.
import { seeded } from './numbers/seeded.ts';
import { type Agent, type Problem, hasTies } from './problem.ts';

/** The order in which the problem lists its objects, or the seed of a lottery. */
export type TieBreak = 'listed' | number;

/** Whether her list names every object and ends in a tie, as PrefLib pads a short list. */
const endsInTieOfRest = ({ preferences }: Agent, { objects }: Problem): boolean =>
  (preferences.at(-1)?.length ?? 0) > 1 && preferences.flat().length === objects.length;

/** How many agents have a tie, and one such tie by name. */
export interface TiedLists {
  count: number;
  agent: string;
  objects: string[];
  /** Whether some tie is the last of a list that names every object. */
  hasLast: boolean;
}

export function tiedLists(problem: Problem): TiedLists | null {
  const tied = problem.agents.filter(hasTies);
  if (tied.length === 0) return null;
  const tie = tied[0].preferences.find(({ length }) => length > 1)!;
  return {
    count: tied.length,
    agent: tied[0].name,
    objects: tie.slice(0, 2).map((object) => problem.objects[object].name),
    hasLast: tied.some((agent) => endsInTieOfRest(agent, problem)),
  };
}

export const withoutLastTies = (problem: Problem): Problem => ({
  ...problem,
  agents: problem.agents.map((agent) =>
    endsInTieOfRest(agent, problem)
      ? { ...agent, preferences: agent.preferences.slice(0, -1) }
      : agent,
  ),
});

/** The lottery draws an order for each tie of each agent, so it favours no object. */
export function withTiesBroken(problem: Problem, how: TieBreak): Problem {
  const lottery = how === 'listed' ? null : seeded(how);
  function inOrder(tie: number[]): number[][] {
    const listed = tie.toSorted((x, y) => x - y);
    return (lottery?.shuffle(listed) ?? listed).map((object) => [object]);
  }
  return {
    ...problem,
    agents: problem.agents.map((agent) => ({
      ...agent,
      preferences: agent.preferences.flatMap(inOrder),
    })),
  };
}
