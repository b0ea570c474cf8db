import { type Allocation, share } from '../allocation.ts';
import { type Fraction, ZERO, max, sum } from '../numbers/exact.ts';
import type { Problem } from '../problem.ts';

/** How far two allocations differ in what they give an agent of a set of tied objects. */
export const difference = (x: Allocation, y: Allocation, agent: number, tie: number[]): Fraction =>
  sum(tie.map((object) => share(x, agent, object).sub(share(y, agent, object)))).abs();

/** The largest such difference. It is 0 exactly when the allocations are welfare equivalent. */
export function distance({ agents }: Problem, x: Allocation, y: Allocation): Fraction {
  let largest = ZERO;
  for (const [agent, { preferences }] of agents.entries()) {
    for (const tie of preferences) {
      const isHeld = tie.some((object) => x[agent].has(object) || y[agent].has(object));
      if (isHeld) largest = max(largest, difference(x, y, agent, tie));
    }
  }
  return largest;
}
