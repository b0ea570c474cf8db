import type { Cycle } from '../cycles/cycle.ts';
import { rounds } from '../dc/procedure.ts';
import { type Interval, type Schedule, byObject } from '../schedule.ts';
import { waiting, waitingGraph } from '../limit/waiting.ts';
import { nextInLine } from '../limit/wanting.ts';
import { loopsOf, reachable, reversed } from '../graph.ts';
import { range, unique } from '../lists.ts';
import type { Market } from '../market.ts';
import { type Fraction, ONE, ratio } from '../numbers/exact.ts';

/** From `step` on, the object's cut-off is start − drop × (1 + factor + factor² + …). */
interface Series {
  object: number;
  step: number;
  start: Fraction;
  drop: Fraction;
  limit: Fraction;
}

/** How an endless cycle shrinks, where every lap is a fixed part of the one before. */
export interface Laps {
  /** The steps that one lap takes. */
  period: number;
  /** At each object, the part of its loss that goes on round the cycle. */
  parts: { object: number; carriers: number; sharers: number }[];
  factor: Fraction;
  series: Series[];
  /** Those who share an object's loss until they have none of it left. */
  vanishing: { object: number; agents: number[] }[];
}

/** Why a cycle has no single factor. */
export type Irregularity = 'overlapping' | 'fed' | 'vanishing' | 'uneven' | 'unsettled';

/** Laps that the steps must be seen to follow the factor for, exactly, before it is claimed. */
const CONFIRMING_LAPS = 3;

/**
 * The factor by which an endless cycle shrinks on each lap, where there is one. It is the product
 * of the parts that the links pass on, and is claimed only once the steps are seen to follow it
 * exactly: see docs/cycles.md.
 */
export function lapsOf(
  market: Market,
  outcome: Schedule,
  { links }: Cycle,
  horizon: number,
): Laps | Irregularity {
  const lines = nextInLine(market, outcome);
  const graph = waitingGraph(waiting(market, outcome, lines));
  const objects = links.map(({ from }) => from);
  const loops = loopsOf(graph);
  const group = loops.find((members) => members.includes(objects[0]))!;
  const inside = group.flatMap((object) => graph[object].filter((next) => group.includes(next)));
  if (inside.length > links.length) return 'overlapping';
  const upstream = reachable(reversed(graph), group);
  if (loops.some((other) => other !== group && upstream.has(other[0]))) return 'fed';

  const hops = links.map(({ from, to, agents }) =>
    unique(
      agents.map((agent) => market.lists[agent].indexOf(to) - market.lists[agent].indexOf(from)),
    ),
  );
  if (hops.some(({ length }) => length > 1)) return 'uneven';

  const period = hops.reduce((total, [hop]) => total + hop, 0);
  const watched = objects.map((object) => ({ object, ...lines[object]! }));
  const cuts = cutsAt(market, watched, horizon + (CONFIRMING_LAPS + 1) * period);
  const parts = links.map(({ from, agents }, index) => {
    const { sharers } = cuts[index];
    const carriers = agents.filter((agent) => sharers.includes(agent));
    return { object: from, carriers: carriers.length, sharers: sharers.length };
  });
  if (parts.some(({ carriers }) => carriers === 0)) return 'unsettled';

  const held = byObject(market, outcome.intervals);
  const vanishing = objects.flatMap((object, index) => {
    const holders = new Set(held[object].map(({ agent }) => agent));
    const agents = cuts[index].sharers.filter((agent) => !holders.has(agent));
    return agents.length > 0 ? { object, agents } : [];
  });

  const factor = parts.reduce(
    (product, part) => product.mul(ratio(part.carriers, part.sharers)),
    ONE,
  );
  const series = watched.flatMap(({ object, time }, index) => {
    const limit = ratio(time, outcome.unit);
    const found = geometricTail(cuts[index].times, limit, period, factor);
    return found ? { object, limit, ...found } : [];
  });
  if (factor.lt(ONE) && series.length === objects.length) {
    return { period, parts, factor, series, vanishing };
  }
  return vanishing.length > 0 ? 'vanishing' : 'unsettled';
}

/**
 * For each object, its cut-off time in the given class after each step (null before it has one),
 * and the agents who shared its last loss.
 */
function cutsAt(market: Market, watched: { object: number; level: number }[], steps: number) {
  const cuts = watched.map(() => ({ times: [] as (Fraction | null)[], sharers: [] as number[] }));
  for (const { cutoffs, demand, rejections, next } of rounds(market)) {
    watched.forEach(({ object, level }, index) => {
      const [cut, cutoff] = [cuts[index], cutoffs[object]];
      const isThere = (x: Interval) => x.object === object && x.level === level;
      // A piece that is turned away whole shares nothing, and leaves the cut-off where it was.
      const holders = new Set(next.held.filter(isThere).map(({ agent }) => agent));
      const shortened = rejections.filter(
        (x) => isThere(x) && holders.has(x.agent) && x.from === cutoff?.time,
      );
      if (shortened.length === 0) {
        cut.times.push(cut.times.at(-1) ?? null);
      } else {
        cut.times.push(ratio(shortened[0].from, demand.unit));
        cut.sharers = shortened.map(({ agent }) => agent);
      }
    });
    if (cuts[0].times.length === steps) break;
  }
  return cuts;
}

/** The first step from which the gap to the limit shrinks by `factor` on every lap, if any. */
function geometricTail(
  times: (Fraction | null)[],
  limit: Fraction,
  period: number,
  factor: Fraction,
) {
  const gaps = times.map((time) => time?.sub(limit));
  const shrinks = (k: number) => gaps[k]?.gt(0n) && gaps[k + period]!.equals(gaps[k].mul(factor));
  const first = range(times.length - period).findLastIndex((k) => !shrinks(k)) + 1;
  if (first + CONFIRMING_LAPS * period >= times.length) return null;
  return { step: first + 1, start: times[first]!, drop: times[first]!.sub(times[first + period]!) };
}
