import { groupBy, range } from '../lists.ts';
import { solve } from '../mechanisms/list.ts';
import { OUTSIDE, type Problem, type Ranking } from '../problem.ts';
import { openPreferences, tenantsOf } from './housing.ts';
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
  const preferences = openPreferences(problem);
  const tenants = tenantsOf(problem);
  const inherited = (priorities: Ranking) =>
    priorities.map((tie) => tie.flatMap((agent) => turns.get(agent)!).sort((x, y) => x - y));
  const lastFirst = (tenant: number) =>
    turns
      .get(tenant)!
      .map((turn) => [turn])
      .reverse();
  const divided: Problem = {
    title: problem.title,
    agents: parts.map(({ agent }) => ({ name: '', demand: 1, preferences: preferences[agent] })),
    objects: problem.objects.map(({ name, capacity, priorities }, object) => ({
      name,
      capacity: capacity * q,
      priorities: reverseTenants ? tenants[object].flatMap(lastFirst) : inherited(priorities),
      // Parts no longer list an object that would refuse them.
      acceptsUnlisted: true,
    })),
  };
  const { allocation } = solve(divided, name);
  return parts.map((part, turn) => ({
    ...part,
    object: [...allocation[turn].keys()][0] ?? OUTSIDE,
  }));
}
