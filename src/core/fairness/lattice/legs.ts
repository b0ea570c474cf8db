// While no interval of anyone's schedule vanishes or appears, demand is linear in the cut-off times.
// So if two such cut-offs clear the market, all on the line through them do. See docs/lattice.md.
import { type Cutoffs, type Distance, demandAt, raised, reduced } from '../../limit/cutoffs.ts';
import type { Schedule } from '../../schedule.ts';
import { nextInLine } from '../../limit/wanting.ts';
import type { Market } from '../../market.ts';
import type { Fraction } from '../../numbers/exact.ts';
import { linearRise, loosest } from './rising.ts';

/** A straight stretch of fair allocations, along which cut-offs rise. */
export interface Leg {
  start: Cutoffs;
  rates: bigint[];
  distance: Distance;
}

/** The highest cut-offs that give a fair allocation. */
export const cutoffsOf = (market: Market, schedule: Schedule): Cutoffs =>
  loosest(market, nextInLine(market, schedule), schedule.unit);

/** The leg from one fair allocation through a better one, or null if a bend lies between them. */
export function legThrough(market: Market, start: Cutoffs, probe: Schedule): Leg | null {
  const reached = cutoffsOf(market, probe);
  if (reached.levels.some((level, object) => level !== start.levels[object])) return null;
  const rates = reached.times.map((time, a) => time * start.unit - start.times[a] * probe.unit);
  const distance = linearRise(market, start, rates);
  return distance[0] * probe.unit >= distance[1] ? { start, rates, distance } : null;
}

/** The allocation that lies this part of the way up a leg. */
export const alongLeg = (
  market: Market,
  { start, rates, distance }: Leg,
  part: Fraction,
): Schedule =>
  demandAt(market, reduced(raised(start, rates, [distance[0] * part.n, distance[1] * part.d])));
