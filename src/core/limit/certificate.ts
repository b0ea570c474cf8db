// A test of "this is the DC outcome" that needs no run. A fair allocation can be bettered only if
// some objects can raise their cut-offs together, and they can only if the agents next in line for
// them would be leaving one another's objects. docs/exact-limit.md#the-certificate has the proof.
import { allowance } from '../dc/choice.ts';
import { reachable, reversed } from '../graph.ts';
import { range } from '../lists.ts';
import { UNACCEPTABLE, type Market } from '../market.ts';
import { OUTSIDE } from '../problem.ts';
import type { Schedule } from '../schedule.ts';
import { excessDemand } from './cutoffs.ts';
import { type NextInLine, nextInLine } from './wanting.ts';

/** Whether the schedule is the DC outcome: ex-ante fair, with no better fair allocation. */
export function isCertified(market: Market, schedule: Schedule): boolean {
  const lines = nextInLine(market, schedule);
  return isExAnteFair(market, schedule, lines) && improvable(market, lines).length === 0;
}

/**
 * Feasible, every wanted object is full, and nobody consumes an object after the turn of those
 * next in line for it.
 */
export function isExAnteFair(
  market: Market,
  schedule: Schedule,
  lines = nextInLine(market, schedule),
): boolean {
  const clears = excessDemand(market, schedule).every((over, object) =>
    lines[object] ? over === 0n : over <= 0n,
  );
  return (
    clears &&
    schedule.intervals.every(({ object, level, to }) => {
      if (object === OUTSIDE) return true;
      const line = lines[object];
      if (level === UNACCEPTABLE) return false;
      return !line || to <= allowance(level, line.level, line.time, schedule.unit);
    })
  );
}

/** From each object, an arrow to what each of those next in line consumes instead. */
export const arrowsOf = (market: Market, lines: (NextInLine | null)[]): number[][] =>
  lines.map((line, object) =>
    line && market.capacities[object] > 0 ? line.instead.map((other) => other.object) : [],
  );

/**
 * The objects with no path of arrows to the outside option or to an object without arrows. In a
 * fair allocation some of them can raise their cut-offs together, which gives a better one.
 */
export function improvable(market: Market, lines: (NextInLine | null)[]): number[] {
  const arrows = arrowsOf(market, lines);
  const objects = range(arrows.length);
  const exits = objects.filter((a) => arrows[a].length === 0 || arrows[a].includes(OUTSIDE));
  const inside = arrows.map((targets) => targets.filter((target) => target !== OUTSIDE));
  const settled = reachable(reversed(inside), exits);
  return objects.filter((object) => !settled.has(object));
}
