import { range } from '../core/lists.ts';
import { toMarket } from '../core/market.ts';
import { deferredAcceptance } from '../core/mechanisms/da.ts';
import type { Problem } from '../core/problem.ts';

const permutations = (items: number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) =>
        permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
      );

/** What each agent gets under each order that could break the ties. For a handful of agents. */
export function matchingsByOrdering(problem: Problem) {
  const market = toMarket(problem);
  return permutations(range(problem.agents.length)).map((ordering) => ({
    ordering,
    matching: deferredAcceptance(market, ordering),
  }));
}
