import { type Fraction, ZERO, isZero, sum } from './numbers/exact.ts';
import { OUTSIDE } from './problem.ts';

/** M: for each agent, her positive shares by object. The outside option is left out. */
export type Allocation = Map<number, Fraction>[];

/** An agent consumes an object, or the outside option, during [from, to]. */
export interface Piece {
  agent: number;
  object: number;
  from: Fraction;
  to: Fraction;
}

export const emptyAllocation = (agents: number): Allocation =>
  Array.from({ length: agents }, () => new Map());

export const share = (allocation: Allocation, agent: number, object: number): Fraction =>
  allocation[agent].get(object) ?? ZERO;

export function addShare(row: Map<number, Fraction>, object: number, amount: Fraction): void {
  const total = row.get(object)?.add(amount) ?? amount;
  if (isZero(total)) row.delete(object);
  else row.set(object, total);
}

export const rowSum = (allocation: Allocation, agent: number): Fraction =>
  sum(allocation[agent].values());

export function columnSums(allocation: Allocation, objects: number): Fraction[] {
  const sums = Array.from({ length: objects }, () => ZERO);
  for (const row of allocation) {
    for (const [object, amount] of row) sums[object] = sums[object].add(amount);
  }
  return sums;
}

export const measureOf = ({ from, to }: Piece): Fraction => to.sub(from);

/** The allocation that pieces consumed at unit rate add up to. */
export function allocationOf(pieces: Piece[], agents: number): Allocation {
  const allocation = emptyAllocation(agents);
  for (const piece of pieces) {
    if (piece.object !== OUTSIDE) addShare(allocation[piece.agent], piece.object, measureOf(piece));
  }
  return allocation;
}
