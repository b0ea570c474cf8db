import { arrowsOf, improvable } from '../../limit/certificate.ts';
import { type Cutoffs, type Distance, demandAt, raised, reduced } from '../../limit/cutoffs.ts';
import { exactMethod } from '../../limit/exact-method.ts';
import type { Schedule } from '../../limit/schedule.ts';
import { type NextInLine, nextInLine } from '../../limit/wanting.ts';
import { reachable } from '../../graph.ts';
import type { Market } from '../../market.ts';
import { type Fraction, ONE, ratio } from '../../numbers/exact.ts';
import { OUTSIDE } from '../../problem.ts';
import type { OnProgress } from '../../progress.ts';
import { linearRise, loosest } from './rising.ts';

/** A straight stretch of fair allocations, along which cut-offs rise. */
export interface Leg {
  start: Cutoffs;
  rates: bigint[];
  distance: Distance;
}

interface Ends {
  best: Schedule;
  worst: Schedule;
}

/**
 * An unbroken path of fair allocations from the worst up to the best. With a `favourite`, at
 * first only what she needs moves, until she has her best lottery.
 */
export function route(
  market: Market,
  { best, worst }: Ends,
  favourite: number | null,
  onProgress?: OnProgress,
): Leg[] {
  const legs: Leg[] = [];
  let needed = new Set<number>();
  for (let here = worst; ;) {
    const lines = nextInLine(market, here);
    let rising = improvable(market, lines);
    if (rising.length === 0) return legs;
    const wish = favourite === null ? null : firstShortfall(favourite, here, best);
    if (wish !== null) {
      // What was needed once keeps moving: objects that took turns might never arrive.
      const starts = rising.filter((object) => object === wish || needed.has(object));
      rising = [...reachable(arrowsOf(market, lines), starts)];
      needed = new Set([...needed, ...rising]);
    }
    const leg = legFrom(market, lines, here.unit, new Set(rising));
    legs.push(leg);
    onProgress?.(legs.length);
    here = demandAt(market, reduced(raised(leg.start, leg.rates, leg.distance)));
  }
}

/** The best object of which the agent has less here than in the best allocation. */
function firstShortfall(agent: number, here: Schedule, best: Schedule): number | null {
  const [now, atBest] = [here, best].map(({ intervals }) =>
    intervals.filter((interval) => interval.agent === agent),
  );
  const short = atBest.find(
    ({ object, to }, index) =>
      object !== now[index]?.object || to * here.unit !== now[index].to * best.unit,
  );
  return short && short.object !== OUTSIDE ? short.object : null;
}

/**
 * Raises the given cut-offs by one tick and lets DC's exact method take back what cannot stay.
 * That gives a fair allocation, and once the tick is fine enough, the direction of the leg.
 */
function legFrom(
  market: Market,
  lines: (NextInLine | null)[],
  unit: bigint,
  rising: Set<number>,
): Leg {
  const start = loosest(market, lines, unit);
  const nudge = lines.map((_, object) => (rising.has(object) ? 1n : 0n));
  for (let ticks = 16n; ; ticks *= ticks) {
    const probe = exactMethod(market, undefined, raised(start, nudge, [1n, ticks]));
    const reached = loosest(market, nextInLine(market, probe), probe.unit);
    if (reached.levels.some((level, object) => level !== start.levels[object])) continue;
    const rates = reached.times.map((time, a) => time * unit - start.times[a] * probe.unit);
    const distance = linearRise(market, start, rates);
    if (distance[0] * probe.unit >= distance[1]) return { start, rates, distance };
  }
}

/** The allocation at a position from 0, the best, to 1, the worst. All legs count as equally long. */
export function pointOn(market: Market, legs: Leg[], position: Fraction): Schedule {
  const climbed = ONE.sub(position).mul(ratio(legs.length));
  const index = Math.min(Number(climbed.n / climbed.d), legs.length - 1);
  const part = climbed.sub(ratio(index));
  const { start, rates, distance } = legs[index];
  return demandAt(market, raised(start, rates, [distance[0] * part.n, distance[1] * part.d]));
}
