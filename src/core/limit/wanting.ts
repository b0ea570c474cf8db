import { UNACCEPTABLE, type Market } from '../market.ts';
import type { Interval, Schedule } from '../schedule.ts';

/** The agents who are next in line for an object: the highest class, then the earliest time. */
export interface NextInLine {
  level: number;
  /** Their F(R_i, a, M). */
  time: bigint;
  /** What each of them consumes just after that time. */
  instead: Interval[];
}

/**
 * Calls `visit` for each agent and object that she wants: each accepts the other, and
 * F(R_i, a, M) < 1. `instead` is what she consumes from time F(R_i, a, M).
 */
export function forEachWant(
  market: Market,
  { intervals }: Schedule,
  visit: (object: number, level: number, instead: Interval) => void,
): void {
  let previous: Interval | undefined;
  for (const instead of intervals) {
    const { agent } = instead;
    for (let rank = previous?.agent === agent ? previous.rank : 0; rank < instead.rank; rank++) {
      const level = market.levels[agent][rank];
      if (level !== UNACCEPTABLE) visit(market.lists[agent][rank], level, instead);
    }
    previous = instead;
  }
}

/** Null for an object that nobody wants. */
export function nextInLine(market: Market, schedule: Schedule): (NextInLine | null)[] {
  const lines: (NextInLine | null)[] = market.capacities.map(() => null);
  forEachWant(market, schedule, (object, level, instead) => {
    const line = lines[object];
    if (!line || level < line.level || (level === line.level && instead.from < line.time)) {
      lines[object] = { level, time: instead.from, instead: [instead] };
    } else if (level === line.level && instead.from === line.time) {
      line.instead.push(instead);
    }
  });
  return lines;
}
