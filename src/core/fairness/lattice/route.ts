// A fair allocation that is not DC has objects whose cut-offs can rise together. A route raises them
// leg by leg. Links name points of routes, so a route must never change. See docs/lattice.md.
import { arrowsOf, improvable } from '../../limit/certificate.ts';
import { raised } from '../../limit/cutoffs.ts';
import { exactMethod } from '../../limit/exact-method.ts';
import type { Schedule } from '../../schedule.ts';
import { type NextInLine, nextInLine } from '../../limit/wanting.ts';
import { reachable } from '../../graph.ts';
import type { Market } from '../../market.ts';
import { type Fraction, ONE, ratio } from '../../numbers/exact.ts';
import { OUTSIDE } from '../../problem.ts';
import type { OnProgress } from '../../progress.ts';
import type { Lattice } from './lattice.ts';
import { type Leg, alongLeg, legThrough } from './legs.ts';
import { loosest } from './rising.ts';

/**
 * An unbroken path of fair allocations from the worst up to the best. With a `favourite`, at
 * first only what she needs moves, until she has her best lottery.
 */
export function route(
  market: Market,
  { best, worst }: Lattice['ends'],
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
    here = alongLeg(market, leg, ONE);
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
    const leg = legThrough(market, start, probe);
    if (leg) return leg;
  }
}

/** The allocation at a position from 0, the best, to 1, the worst. All legs count as equally long. */
export function pointOn(market: Market, legs: Leg[], position: Fraction): Schedule {
  const climbed = ONE.sub(position).mul(ratio(legs.length));
  const index = Math.min(Number(climbed.n / climbed.d), legs.length - 1);
  return alongLeg(market, legs[index], climbed.sub(ratio(index)));
}
