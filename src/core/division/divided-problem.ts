import { groupBy, range } from '../lists.ts';
import type { Mechanism } from '../mechanisms/mechanism.ts';
import { OUTSIDE, type Problem } from '../problem.ts';
import { tenantsOf } from '../mechanisms/eating/housing.ts';
import type { ServedPart, Part } from './parts.ts';

/**
 * Runs a deterministic mechanism with the parts as its agents and the parts of an object as its
 * copies. The mechanism breaks ties in listed order, which for parts means by index, then by agent.
 * `reverseTenants` ranks a tenant's parts last first at her own object, as section 7.2 asks for TTC.
 */
export function runOnParts(
  mechanism: Mechanism,
  problem: Problem,
  q: number,
  parts: Part[],
  reverseTenants = false,
): ServedPart[] {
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
  const { allocation } = mechanism.solve(divided, {});
  return parts.map((part, turn) => ({
    ...part,
    object: [...allocation[turn].keys()][0] ?? OUTSIDE,
  }));
}
