import { groupBy, range } from '../lists.ts';
import { solve } from '../mechanisms/list.ts';
import { OUTSIDE, type Problem } from '../problem.ts';
import { tenantsOf } from './housing.ts';
import type { Cell, Part } from './parts.ts';

/**
 * Runs a deterministic mechanism with the parts as its agents and the parts of an object as its
 * copies. The mechanism breaks ties in listed order, which for parts means by index, then by agent.
 */
export function runOnParts(
  name: string,
  problem: Problem,
  q: number,
  parts: Part[],
  reverseTenants = false,
): Cell[] {
  const turns = groupBy(range(parts.length), (turn) => parts[turn].agent);
  const tenants = tenantsOf(problem);
  const turnsOf = (tie: number[]) => tie.flatMap((agent) => turns.get(agent)!);
  const divided: Problem = {
    ...problem,
    agents: parts.map(({ agent }) => problem.agents[agent]),
    objects: problem.objects.map((object, index) => {
      const priorities = object.priorities.map(turnsOf);
      const reverses = reverseTenants && tenants[index].length > 0;
      const lastFirst = reverses
        ? priorities
            .shift()!
            .reverse()
            .map((turn) => [turn])
        : [];
      return {
        ...object,
        capacity: object.capacity * q,
        priorities: [...lastFirst, ...priorities],
      };
    }),
  };
  const { allocation } = solve(divided, name);
  return parts.map((part, turn) => ({
    ...part,
    object: [...allocation[turn].keys()][0] ?? OUTSIDE,
  }));
}
