// Whether the run ends, read off its outcome. An object cannot finish before one that it waits on,
// so a ring of waiting never finishes. See docs/exact-limit.md#whether-the-run-ends.
import { type Graph, loopsOf } from '../graph.ts';
import type { Market } from '../market.ts';
import { OUTSIDE } from '../problem.ts';
import type { Interval, Schedule } from '../schedule.ts';
import { nextInLine } from './wanting.ts';

/**
 * For each object b, the intervals that wait on it in the DC outcome: b is tight for the agent,
 * so she reaches the start of that interval only when b has reached its last cut-off.
 *
 * b is tight for an agent when demand at her class and time is exactly its capacity. That holds
 * for those next in line. Any later turn would add their demand, so it holds for nobody else.
 */
export function waiting(
  market: Market,
  outcome: Schedule,
  lines = nextInLine(market, outcome),
): Interval[][] {
  return lines.map((line, object) =>
    line && market.capacities[object] > 0
      ? line.instead.filter((interval) => interval.object !== OUTSIDE)
      : [],
  );
}

/** An arrow from each object to those that wait on it. */
export const waitingGraph = (waits: Interval[][]): Graph =>
  waits.map((intervals) => [...new Set(intervals.map(({ object }) => object))]);

/** The run is infinite when waiting has a cycle. */
export const runEnds = (market: Market, outcome: Schedule): boolean =>
  loopsOf(waitingGraph(waiting(market, outcome))).length === 0;
