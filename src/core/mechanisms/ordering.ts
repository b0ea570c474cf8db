import type { Allocation } from '../allocation.ts';
import { range } from '../lists.ts';
import { UNACCEPTABLE, type Market, toMarket } from '../market.ts';
import { ONE, fractionsOver } from '../numbers/exact.ts';
import { seeded } from '../numbers/seeded.ts';
import { OUTSIDE, type Problem } from '../problem.ts';
import type { Result, SolveOptions } from './mechanism.ts';

/** Given an ordering of the agents, each agent's object or the outside option. */
export type Rule = (market: Market, ordering: number[]) => number[];

/** Up to this many agents, an average runs through every ordering. */
const MOST_EXACT_AGENTS = 8;
const SAMPLES = { most: 10_000, least: 200, agentsInAll: 2_000_000 };

export const matchingResult = (matching: number[]): Result => ({
  allocation: matching.map((object) => new Map(object === OUTSIDE ? [] : [[object, ONE]])),
});

export const inListedOrder = (rule: Rule, problem: Problem): Result =>
  matchingResult(rule(toMarket(problem), range(problem.agents.length)));

/** The average over all orderings or, with too many agents, over a seeded sample of them. */
export function averaged(
  rule: Rule,
  problem: Problem,
  { seed = 1, onProgress }: SolveOptions,
): Result {
  const market = toMarket(problem);
  const agents = range(problem.agents.length);
  const exact = agents.length <= MOST_EXACT_AGENTS;
  const runs = exact ? agents.reduce((count, k) => count * (k + 1), 1) : sampleSize(agents.length);
  const random = seeded(seed);
  const counts = agents.map(() => new Map<number, number>());
  for (let run = 0; run < runs; run++) {
    if (!exact || run % 1000 === 0) onProgress?.(run, runs);
    const ordering = exact ? nthOrdering(agents, run) : random.shuffle(agents);
    rule(market, ordering).forEach((object, agent) => {
      if (object !== OUTSIDE) counts[agent].set(object, (counts[agent].get(object) ?? 0) + 1);
    });
  }
  const frequency = fractionsOver(BigInt(runs));
  const allocation: Allocation = counts.map(
    (row) => new Map([...row].map(([object, count]) => [object, frequency(BigInt(count))])),
  );
  if (exact) return { allocation };
  return { allocation, estimate: { samples: runs, seed, standardError: error(counts, runs) } };
}

/** The same, for a rule that uses the ordering only to break ties: with none, one run is exact. */
export const averagedOverTies = (rule: Rule, problem: Problem, options: SolveOptions): Result =>
  hasTiedApplicants(toMarket(problem))
    ? averaged(rule, problem, options)
    : inListedOrder(rule, problem);

function hasTiedApplicants({ lists, levels, capacities }: Market): boolean {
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

const sampleSize = (agents: number): number =>
  Math.max(SAMPLES.least, Math.min(SAMPLES.most, Math.floor(SAMPLES.agentsInAll / agents)));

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

function error(counts: Map<number, number>[], runs: number): number {
  // A sample in which nothing varied is still a sample, so count at least one exception.
  let spread = runs - 1;
  for (const row of counts) {
    for (const count of row.values()) spread = Math.max(spread, count * (runs - count));
  }
  return Math.sqrt(spread / (runs - 1)) / runs;
}

/** Numbers an agent's turn at an object: by priority class, then by the ordering. */
export function turns(market: Market, ordering: number[]): (agent: number, rank: number) => number {
  const places = ordering.map(() => 0);
  ordering.forEach((agent, place) => (places[agent] = place));
  return (agent, rank) => market.levels[agent][rank] * ordering.length + places[agent];
}
