// Deterministic rules that depend on an ordering of the agents, and their averages over orderings.
import { range } from '../lists.ts';
import { UNACCEPTABLE, type Market, toMarket } from '../market.ts';
import { ONE } from '../numbers/exact.ts';
import { OUTSIDE, type Problem } from '../problem.ts';
import type { Result, SolveOptions } from './mechanism.ts';
import { frequencies, sampled, tally } from './sample.ts';

/** Given an ordering of the agents, each agent's object or the outside option. */
export type Rule = (market: Market, ordering: number[]) => number[];

/** Up to this many agents, an average runs through every ordering. */
const MOST_EXACT_AGENTS = 8;

export const matchingResult = (matching: number[]): Result => ({
  allocation: matching.map((object) => new Map(object === OUTSIDE ? [] : [[object, ONE]])),
});

export const inListedOrder = (rule: Rule, problem: Problem): Result =>
  matchingResult(rule(toMarket(problem), range(problem.agents.length)));

/** The average over all orderings or, with too many agents, over a seeded sample of them. */
export function averaged(rule: Rule, problem: Problem, options: SolveOptions): Result {
  const market = toMarket(problem);
  const agents = range(problem.agents.length);
  if (agents.length > MOST_EXACT_AGENTS) {
    return sampled(agents.length, (random) => rule(market, random.shuffle(agents)), options);
  }
  const runs = agents.reduce((count, k) => count * (k + 1), 1);
  const counts = tally(agents.length, runs, (run) => {
    if (run % 1000 === 0) options.onProgress?.(run, runs);
    return rule(market, nthOrdering(agents, run));
  });
  return { allocation: frequencies(counts, runs) };
}

/** The same, for a rule that uses the ordering only to break ties: with none, one run is exact. */
export const averagedOverTies = (rule: Rule, problem: Problem, options: SolveOptions): Result =>
  hasTiedApplicants(toMarket(problem))
    ? averaged(rule, problem, options)
    : inListedOrder(rule, problem);

/** Whether two agents who list an object tie there. */
export function hasTiedApplicants({ lists, levels, capacities }: Market): boolean {
  const seen = capacities.map(() => new Set<number>());
  return lists.some((list, agent) =>
    list.some((object, rank) => {
      const level = levels[agent][rank];
      const tied = level !== UNACCEPTABLE && seen[object].has(level);
      seen[object].add(level);
      return tied;
    }),
  );
}

/** Reads `index` in the factorial number system. */
function nthOrdering(agents: number[], index: number): number[] {
  const ordering = [...agents];
  for (let size = agents.length; size > 1; size--) {
    const other = index % size;
    [ordering[size - 1], ordering[other]] = [ordering[other], ordering[size - 1]];
    index = (index - other) / size;
  }
  return ordering;
}

/** Where an agent stands in line at the object that she ranks so. Lower is earlier. */
export type TurnOf = (agent: number, rank: number) => number;

/** Each agent's place in the ordering. */
export function placesIn(ordering: number[]): number[] {
  const places = ordering.map(() => 0);
  ordering.forEach((agent, place) => (places[agent] = place));
  return places;
}

/** By priority class, then by the ordering. */
export function turns(market: Market, ordering: number[]): TurnOf {
  const places = placesIn(ordering);
  return (agent, rank) => market.levels[agent][rank] * ordering.length + places[agent];
}
