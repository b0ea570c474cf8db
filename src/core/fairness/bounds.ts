import { rowSum } from '../allocation.ts';
import { UNACCEPTABLE } from '../market.ts';
import { ratio } from '../numbers/exact.ts';
import { type Claims, agentName, objectName } from './claims.ts';
import { type Witness, cellsOf, words } from './witness.ts';

export function infeasibility(claims: Claims): Witness | null {
  const { problem, allocation, given, holders } = claims;
  const negative = holders.flat().find(({ share }) => share.s < 0n);
  if (negative) {
    const [i, a] = [agentName(claims, negative), objectName(claims, negative)];
    return { words: words`The share of ${i} in ${a} is negative.`, cells: cellsOf([negative]) };
  }
  for (const [agent, { name, demand }] of problem.agents.entries()) {
    const total = rowSum(allocation, agent);
    if (total.lte(ratio(demand))) continue;
    return {
      words: words`The shares of ${name} sum to ${total}, which is more than ${ratio(demand)}.`,
      cells: [...allocation[agent].keys()].map((object) => ({ agent, object })),
    };
  }
  for (const [object, { name, capacity }] of problem.objects.entries()) {
    if (given[object].lte(ratio(capacity))) continue;
    return {
      words: words`The shares of ${name} sum to ${given[object]}, past its capacity of ${ratio(capacity)}.`,
      cells: cellsOf(holders[object]),
    };
  }
  return null;
}

export function unacceptableShare(claims: Claims): Witness | null {
  const held = claims.holders.flat().find((x) => x.rank === Infinity || x.level === UNACCEPTABLE);
  if (!held) return null;
  const [i, a] = [agentName(claims, held), objectName(claims, held)];
  const reason = held.rank === Infinity ? 'which is not on her list' : 'which does not accept her';
  return { words: words`${i} has ${held.share} of ${a}, ${reason}.`, cells: cellsOf([held]) };
}

export function waste(claims: Claims): Witness | null {
  for (const [object, { name, capacity }] of claims.problem.objects.entries()) {
    const spare = ratio(capacity).sub(claims.given[object]);
    const [claim] = claims.wanting[object];
    if (!claim || spare.lte(0n)) continue;
    return {
      words: words`${name} has ${spare} to spare, yet ${agentName(claims, claim)} gets it or better with a chance of only ${claim.atLeast}.`,
      cells: cellsOf([claim]),
    };
  }
  return null;
}
