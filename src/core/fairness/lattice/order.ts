// The order of the lattice (section 5): Lemma 1's join and meet, and the objects' view of it.
import { type Allocation, addShare } from '../../allocation.ts';
import { range } from '../../lists.ts';
import { type Fraction, ZERO, max, min } from '../../numbers/exact.ts';
import type { Problem } from '../../problem.ts';
import { type Comparison, type Shares, compareCurves, cumulative } from '../dominance.ts';

const pointwise =
  (pick: (x: Fraction, y: Fraction) => Fraction) =>
  ({ agents }: Problem, x: Allocation, y: Allocation): Allocation =>
    agents.map(({ preferences }, agent) => {
      const other = cumulative(preferences, y[agent]);
      const picked = cumulative(preferences, x[agent]).map((F, rank) => pick(F, other[rank]));
      const row: Shares = new Map();
      picked.forEach((F, rank) =>
        addShare(row, preferences[rank][0], F.sub(picked[rank - 1] ?? ZERO)),
      );
      return row;
    });

/** x ∨ y: each chance of an object or better is the higher of the two. */
export const join = pointwise(max);

/** x ∧ y: each is the lower. */
export const meet = pointwise(min);

/** How each object ranks x against y, if it prefers agents of higher priority. */
export function objectsCompare({ objects }: Problem, x: Allocation, y: Allocation): Comparison[] {
  const [first, second] = [x, y].map((allocation) => {
    const columns: Shares[] = objects.map(() => new Map());
    allocation.forEach((row, agent) => row.forEach((amount, a) => columns[a].set(agent, amount)));
    return columns;
  });
  return objects.map(({ priorities }, object) => {
    const listed = new Set(priorities.flat());
    const ranking = [...priorities, range(x.length).filter((agent) => !listed.has(agent))];
    return compareCurves(cumulative(ranking, first[object]), cumulative(ranking, second[object]));
  });
}
