import { type Allocation, columnSums, share } from '../allocation.ts';
import { UNACCEPTABLE, priorityLevels } from '../market.ts';
import { type Fraction, ONE, ZERO, isZero } from '../numbers/exact.ts';
import type { Problem } from '../problem.ts';

/** How one agent stands at one object. */
export interface Claim {
  agent: number;
  object: number;
  /** Her priority class there; 0 is the highest. */
  level: number;
  /** How many objects she likes at least as much; infinite if this one is off her list. */
  rank: number;
  share: Fraction;
  /** F(R_i, a, M). */
  atLeast: Fraction;
}

/** An allocation, seen from each object. Every axiom reads this. */
export interface Claims {
  problem: Problem;
  allocation: Allocation;
  /** The column sums. */
  given: Fraction[];
  /** For each object, those with a positive share. */
  holders: Claim[][];
  /** For each object, those whom it accepts, who list it and who may get something worse. */
  wanting: Claim[][];
}

export function claimsOf(problem: Problem, allocation: Allocation): Claims {
  const levelOf = priorityLevels(problem);
  const holders: Claim[][] = problem.objects.map(() => []);
  const wanting: Claim[][] = problem.objects.map(() => []);
  problem.agents.forEach(({ preferences }, agent) => {
    const offList = new Set(allocation[agent].keys());
    const record = (object: number, rank: number, atLeast: Fraction) => {
      const level = levelOf(agent, object);
      const claim = {
        agent,
        object,
        level,
        rank,
        atLeast,
        share: share(allocation, agent, object),
      };
      if (!isZero(claim.share)) holders[object].push(claim);
      if (level !== UNACCEPTABLE && atLeast.n < atLeast.d) wanting[object].push(claim);
    };
    let rank = 0;
    let atLeast = ZERO;
    for (const tie of preferences) {
      rank += tie.length;
      for (const object of tie) {
        if (offList.delete(object)) atLeast = atLeast.add(share(allocation, agent, object));
      }
      for (const object of tie) record(object, rank, atLeast);
    }
    for (const object of offList) record(object, Infinity, ONE);
  });
  const given = columnSums(allocation, problem.objects.length);
  return { problem, allocation, given, holders, wanting };
}
