import { type Allocation, share } from '../allocation.ts';
import { type Fraction, ZERO, max, sum } from '../numbers/exact.ts';
import type { Problem } from '../problem.ts';

/**
 * The largest difference between two shares. Objects that an agent ties count as one, so the
 * distance is 0 exactly when the allocations are welfare equivalent.
 */
export function distance({ agents }: Problem, x: Allocation, y: Allocation): Fraction {
  let largest = ZERO;
  for (const [agent, { preferences }] of agents.entries()) {
    for (const tie of preferences) {
      if (!tie.some((object) => x[agent].has(object) || y[agent].has(object))) continue;
      const gaps = tie.map((object) => share(x, agent, object).sub(share(y, agent, object)));
      largest = max(largest, sum(gaps).abs());
    }
  }
  return largest;
}
