import { orderedSubsets, range } from '../core/lists.ts';
import { toMarket } from '../core/market.ts';
import { deferredAcceptance } from '../core/mechanisms/da.ts';
import type { Problem } from '../core/problem.ts';

/** What each agent gets under each order that could break the ties. For a handful of agents. */
export function matchingsByOrdering(problem: Problem) {
  const market = toMarket(problem);
  const agents = range(problem.agents.length);
  const orderings = orderedSubsets(agents).filter(({ length }) => length === agents.length);
  return orderings.map((ordering) => ({
    ordering,
    matching: deferredAcceptance(market, ordering),
  }));
}
