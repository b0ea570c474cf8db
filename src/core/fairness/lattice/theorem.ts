// The five statements of the article's Theorem 3, each worked out on given allocations.
import { type Allocation, columnSums, rowSum, share } from '../../allocation.ts';
import { isExAnteFair } from '../../limit/certificate.ts';
import { toSchedule } from '../../schedule.ts';
import { range } from '../../lists.ts';
import { priorityLevels, toMarket } from '../../market.ts';
import { type Fraction, ONE, ratio } from '../../numbers/exact.ts';
import type { Problem } from '../../problem.ts';
import { claimsOf } from '../claims.ts';
import { type Comparison, compareLotteries } from '../dominance.ts';
import { improvingTrade } from '../efficiency.ts';
import type { Swap } from '../witness.ts';
import { join, meet, objectsCompare } from './order.ts';
import { isEfficientForBothSides } from './two-sided.ts';

/** How each agent and each object ranks one allocation against another. */
export interface Interests {
  agents: Comparison[];
  objects: Comparison[];
}

export const interestsIn = (problem: Problem, x: Allocation, y: Allocation): Interests => ({
  agents: problem.agents.map(({ preferences }, i) => compareLotteries(preferences, x[i], y[i])),
  objects: objectsCompare(problem, x, y),
});

/** Whether all rank the first so, or are indifferent. */
export const allFind = (side: 'better' | 'worse', comparisons: Comparison[]): boolean =>
  comparisons.every((comparison) => comparison === side || comparison === 'same');

const sameRow = (x: Allocation, y: Allocation, agent: number): boolean =>
  x[agent].size === y[agent].size && [...x[agent]].every(([a, p]) => p.equals(share(y, agent, a)));

const same = (x: Allocation, y: Allocation): boolean => x.every((_, i) => sameRow(x, y, i));

/** (i) The join and the meet are fair, and every agent and object can rank the two. */
export function latticeProperty(problem: Problem, x: Allocation, y: Allocation) {
  const market = toMarket(problem);
  const [upper, lower] = [join(problem, x, y), meet(problem, x, y)];
  const { agents, objects } = interestsIn(problem, x, y);
  const holds =
    [upper, lower].every((bound) => isExAnteFair(market, toSchedule(market, bound)!)) &&
    ![...agents, ...objects].includes('incomparable');
  return { holds, join: upper, meet: lower, agents };
}

/** (ii) Both sides of both laws. It returns z ∨ (x ∧ y) and z ∧ (x ∨ y). */
export function distributivity(problem: Problem, x: Allocation, y: Allocation, z: Allocation) {
  const laws = [
    [join, meet],
    [meet, join],
  ].map(([outer, inner]) => [
    outer(problem, z, inner(problem, x, y)),
    inner(problem, outer(problem, z, x), outer(problem, z, y)),
  ]);
  return {
    holds: laws.every(([left, right]) => same(left, right)),
    sides: laws.map(([left]) => left),
  };
}

/** An agent who may go without, or an object that is not full, with its sum. */
export interface Short {
  index: number;
  total: Fraction;
}

/** (iii) All sums agree, and so does every row and column whose sum falls short. */
export function ruralHospitals(problem: Problem, x: Allocation, y: Allocation) {
  const everyone = range(x.length);
  const [rows, otherRows] = [x, y].map((matrix) => everyone.map((i) => rowSum(matrix, i)));
  const [columns, otherColumns] = [x, y].map((matrix) =>
    columnSums(matrix, problem.objects.length),
  );
  const short = (sums: Fraction[], whole: (index: number) => Fraction): Short[] =>
    sums.flatMap((total, index) => (total.lt(whole(index)) ? { index, total } : []));
  const agents = short(rows, () => ONE);
  const objects = short(columns, (object) => ratio(problem.objects[object].capacity));
  const holds =
    rows.every((total, i) => total.equals(otherRows[i])) &&
    columns.every((total, a) => total.equals(otherColumns[a])) &&
    agents.every(({ index }) => sameRow(x, y, index)) &&
    objects.every(({ index }) =>
      everyone.every((i) => share(x, i, index).equals(share(y, i, index))),
    );
  return { holds, agents, objects };
}

/** A trade that the agents would make, and an object that it gives from `giver` to someone lower. */
export interface CostlyTrade {
  swaps: Swap[];
  object: number;
  giver: number;
  taker: number;
}

/** (iv) Nothing is as good for both sides, though the agents alone may do better. */
export function twoSidedEfficiency(problem: Problem, x: Allocation) {
  const witness = improvingTrade(claimsOf(problem, x));
  const swaps = witness?.kind === 'trade' ? witness.swaps : [];
  const levelOf = priorityLevels(problem);
  const trade = swaps
    .map(({ agent: taker, to: object }, k): CostlyTrade => {
      return { swaps, object, taker, giver: swaps[(k + 1) % swaps.length].agent };
    })
    .find(({ object, giver, taker }) => levelOf(giver, object) < levelOf(taker, object));
  return { holds: isEfficientForBothSides(toMarket(problem), x), trade };
}

/** (v) All agents like one at least as much exactly when all objects like the other so. */
export function conflictingInterests(problem: Problem, x: Allocation, y: Allocation) {
  const { agents, objects } = interestsIn(problem, x, y);
  const holds =
    allFind('better', agents) === allFind('worse', objects) &&
    allFind('worse', agents) === allFind('better', objects);
  return { holds, agents, objects };
}
