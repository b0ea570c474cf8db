import { share } from '../allocation.ts';
import { groupBy, range } from '../lists.ts';
import { priorityLevels } from '../market.ts';
import { sum } from '../numbers/exact.ts';
import type { Problem } from '../problem.ts';
import type { Claims } from './claims.ts';
import type { Witness } from './witness.ts';

/** Groups of agents with the same demand, the same list and the same class at every object. */
function equals(problem: Problem): number[][] {
  const levelOf = priorityLevels(problem);
  const tastes = (agent: number) => {
    const { demand, preferences } = problem.agents[agent];
    return [demand, ...preferences.map((tie) => tie.toSorted((x, y) => x - y))].join(' ');
  };
  const standing = (agent: number) => problem.objects.map((_, a) => levelOf(agent, a)).join();
  return [...groupBy(range(problem.agents.length), tastes).values()]
    .filter((group) => group.length > 1)
    .flatMap((group) => [...groupBy(group, standing).values()]);
}

/** Objects that the two agents tie count as one, since neither cares which she gets. */
export function unequalTreatment({ problem, allocation }: Claims): Witness | null {
  for (const [first, ...others] of equals(problem)) {
    const { preferences } = problem.agents[first];
    const listed = new Set(preferences.flat());
    for (const other of others) {
      const held = new Set([...allocation[first].keys(), ...allocation[other].keys()]);
      const ties = [
        ...preferences.filter((tie) => tie.some((object) => held.has(object))),
        ...[...held].filter((object) => !listed.has(object)).map((object) => [object]),
      ];
      for (const tie of ties) {
        const [x, y] = [first, other].map((i) => sum(tie.map((a) => share(allocation, i, a))));
        if (x.equals(y)) continue;
        return { kind: 'unequal', agents: [first, other], objects: tie, shares: [x, y] };
      }
    }
  }
  return null;
}
