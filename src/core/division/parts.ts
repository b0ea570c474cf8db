import { type Allocation, addShare, emptyAllocation } from '../allocation.ts';
import { range } from '../lists.ts';
import { ratio } from '../numbers/exact.ts';
import { OUTSIDE, type Problem } from '../problem.ts';

/** A claim to 1/q of an object. It stands at time [index/q, (index + 1)/q]. */
export interface Part {
  agent: number;
  index: number;
}

/** A part and what it was given: an object or the outside option. */
export interface ServedPart extends Part {
  object: number;
}

/**
 * Every claim, by index and then in the order that agents are listed. A demand of d makes d claims
 * at each index or, in rounds, one claim at each of d times as many indices.
 */
export function partsOf({ agents }: Problem, q: number, inRounds = false): Part[] {
  return agents
    .flatMap(({ demand }, agent) =>
      range(demand * q).map((claim) => ({
        agent,
        index: inRounds ? claim : Math.floor(claim / demand),
      })),
    )
    .sort((x, y) => x.index - y.index);
}

/** M(μ, p^q): each part of an object counts for 1/q. */
export function generated(cells: ServedPart[], agents: number, q: number): Allocation {
  const allocation = emptyAllocation(agents);
  const size = ratio(1, q);
  for (const { agent, object } of cells) {
    if (object !== OUTSIDE) addShare(allocation[agent], object, size);
  }
  return allocation;
}

export const DIVISION_LIMITS = { q: 1000, parts: 20_000, entries: 2_000_000 };

/** The largest q that keeps the divided problem within the limits. It may be 0. */
export function largestQ({ agents }: Problem): number {
  let [claims, entries] = [0, 0];
  for (const { demand, preferences } of agents) {
    claims += demand;
    for (const tie of preferences) entries += demand * tie.length;
  }
  const limits = DIVISION_LIMITS;
  return Math.floor(Math.min(limits.q, limits.parts / claims, limits.entries / entries));
}
