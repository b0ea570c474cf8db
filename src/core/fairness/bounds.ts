// The axioms that look at one agent or one object at a time. Each gives a witness, or null.
import { rowSum } from '../allocation.ts';
import { UNACCEPTABLE } from '../market.ts';
import { ratio } from '../numbers/exact.ts';
import type { Claims } from './claims.ts';
import type { Witness } from './witness.ts';

export function infeasibility({ problem, allocation, given, holders }: Claims): Witness | null {
  const negative = holders.flat().find(({ share }) => share.s < 0n);
  if (negative) return { kind: 'negative', holds: negative };
  for (const [agent, { demand }] of problem.agents.entries()) {
    const total = rowSum(allocation, agent);
    if (total.lte(ratio(demand))) continue;
    return { kind: 'row', agent, objects: [...allocation[agent].keys()], total };
  }
  for (const [object, { capacity }] of problem.objects.entries()) {
    const total = given[object];
    if (total.lte(ratio(capacity))) continue;
    return { kind: 'column', object, agents: holders[object].map(({ agent }) => agent), total };
  }
  return null;
}

export function offListShare({ holders }: Claims): Witness | null {
  const holds = holders.flat().find(({ rank }) => rank === Infinity);
  return holds ? { kind: 'off-list', holds } : null;
}

export function unacceptableShare(claims: Claims): Witness | null {
  const holds = claims.holders.flat().find(({ level }) => level === UNACCEPTABLE);
  return offListShare(claims) ?? (holds ? { kind: 'refused', holds } : null);
}

export function waste({ problem, given, wanting }: Claims): Witness | null {
  for (const [object, { capacity }] of problem.objects.entries()) {
    const spare = ratio(capacity).sub(given[object]);
    const [wants] = wanting[object];
    if (wants && spare.gt(0n)) return { kind: 'waste', wants, spare };
  }
  return null;
}
