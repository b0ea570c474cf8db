import { type Allocation, rowSum } from '../core/allocation.ts';
import { ratio } from '../core/numbers/exact.ts';
import type { Problem } from '../core/problem.ts';

/** An entry of an agent's list: she has some of it, has lost all of it, or has yet to reach it. */
export type ListStanding = 'held' | 'passed' | 'ahead';

/** How far down her list an agent has come, entry by entry and best first. */
export function listStandings(
  problem: Problem,
  allocation: Allocation,
  agent: number,
): Map<number, ListStanding> {
  const { preferences, demand } = problem.agents[agent];
  const [list, row] = [preferences.flat(), allocation[agent]];
  const reached = rowSum(allocation, agent).lt(ratio(demand))
    ? list.length
    : list.findLastIndex((object) => row.has(object));
  return new Map(
    list.map((object, rank) => [
      object,
      row.has(object) ? 'held' : rank < reached ? 'passed' : 'ahead',
    ]),
  );
}
