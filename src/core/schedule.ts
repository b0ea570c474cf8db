import { type Allocation, type Piece, emptyAllocation } from './allocation.ts';
import { UNACCEPTABLE, type Market } from './market.ts';
import { type Fraction, fractionsOver, lcm } from './numbers/exact.ts';
import { OUTSIDE } from './problem.ts';

/** A `Piece` with its times in ticks: numerators over a shared unit, which spares a gcd per sum. */
export interface Interval {
  agent: number;
  /** The object's place in her list. The outside option comes after the last. */
  rank: number;
  object: number;
  /** Her priority class at the object. 0 is the highest. */
  level: number;
  from: bigint;
  to: bigint;
}

/** Who consumes what when. Each agent's intervals are adjacent, in order, and cover [0, unit]. */
export interface Schedule {
  /** The ticks in time 1. */
  unit: bigint;
  intervals: Interval[];
}

/** The agent at this place in her list, or at the outside option if that is past its end. */
export function intervalAt(
  market: Market,
  agent: number,
  rank: number,
  from: bigint,
  to: bigint,
): Interval {
  const inside = rank < market.lists[agent].length;
  const object = inside ? market.lists[agent][rank] : OUTSIDE;
  const level = inside ? market.levels[agent][rank] : UNACCEPTABLE;
  return { agent, rank, object, level, from, to };
}

/** The same agent at the same object, during another time. */
export function during(
  { agent, rank, object, level }: Interval,
  from: bigint,
  to: bigint,
): Interval {
  return { agent, rank, object, level, from, to };
}

/** The total length. */
export function measure(intervals: Interval[]): bigint {
  let total = 0n;
  for (const { from, to } of intervals) total += to - from;
  return total;
}

/** The intervals at each object, without the outside option's. */
export function byObject(market: Market, intervals: Interval[]): Interval[][] {
  const result: Interval[][] = market.capacities.map(() => []);
  for (const interval of intervals) {
    if (interval.object !== OUTSIDE) result[interval.object].push(interval);
  }
  return result;
}

export function toPiece(interval: Interval, exact: (time: bigint) => Fraction): Piece {
  const { agent, object, from, to } = interval;
  return { agent, object, from: exact(from), to: exact(to) };
}

export function toAllocation(
  market: Market,
  { unit, intervals }: Schedule,
  exact = fractionsOver(unit),
): Allocation {
  const allocation = emptyAllocation(market.lists.length);
  for (const { agent, object, from, to } of intervals) {
    if (object !== OUTSIDE) allocation[agent].set(object, exact(to - from));
  }
  return allocation;
}

/**
 * Lays each agent's shares along [0, 1], best first. Null if a row cannot be laid out: it has a
 * negative share or one of an object off her list, or it sums past 1.
 */
export function toSchedule(market: Market, allocation: Allocation): Schedule | null {
  let unit = 1n;
  for (const row of allocation) {
    for (const { d } of row.values()) if (unit % d !== 0n) unit = lcm(unit, d);
  }
  const intervals: Interval[] = [];
  for (const [agent, list] of market.lists.entries()) {
    let from = 0n;
    let laid = 0;
    for (const [rank, object] of list.entries()) {
      const amount = allocation[agent].get(object);
      if (!amount) continue;
      if (amount.s < 0n) return null;
      const to = from + amount.n * (unit / amount.d);
      if (to > from) intervals.push(intervalAt(market, agent, rank, from, to));
      from = to;
      laid++;
    }
    if (laid < allocation[agent].size || from > unit) return null;
    if (from < unit) intervals.push(intervalAt(market, agent, list.length, from, unit));
  }
  return { unit, intervals };
}
