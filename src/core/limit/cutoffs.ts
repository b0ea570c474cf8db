import { allowance, exhaustion, refinementFor } from '../dc/choice.ts';
import { UNACCEPTABLE, type Market } from '../market.ts';
import { gcd } from '../numbers/exact.ts';
import { OUTSIDE } from '../problem.ts';
import { type Interval, type Schedule, byObject, intervalAt, measure } from '../schedule.ts';

/** Each object's cut-off: a class, and a time in ticks, of which `unit` make time 1. */
export interface Cutoffs {
  unit: bigint;
  levels: number[];
  times: bigint[];
}

/** The cut-off class of an object that turns no acceptable agent away. */
export const OPEN = UNACCEPTABLE - 1;

/** The highest cut-offs: every object is open, unless it has no capacity at all. */
export function openCutoffs({ capacities }: Market): Cutoffs {
  return {
    unit: 1n,
    levels: capacities.map((capacity) => (capacity > 0 ? OPEN : 0)),
    times: capacities.map((capacity) => (capacity > 0 ? 1n : 0n)),
  };
}

/** Each agent walks down her list and consumes each object until her allowance there. */
export function demandAt(market: Market, { unit, levels, times }: Cutoffs): Schedule {
  const intervals: Interval[] = [];
  market.lists.forEach((list, agent) => {
    const classes = market.levels[agent];
    let from = 0n;
    for (let rank = 0; rank < list.length; rank++) {
      const object = list[rank];
      const level = classes[rank];
      const to = allowance(level, levels[object], times[object], unit);
      if (to <= from) continue;
      intervals.push({ agent, rank, object, level, from, to });
      if (to === unit) return;
      from = to;
    }
    intervals.push(intervalAt(market, agent, list.length, from, unit));
  });
  return { unit, intervals };
}

/** Demand minus capacity, for each object. */
export function excessDemand(market: Market, { unit, intervals }: Schedule): bigint[] {
  const excess = market.capacities.map((capacity) => -BigInt(capacity) * unit);
  for (const { object, from, to } of intervals) if (object !== OUTSIDE) excess[object] += to - from;
  return excess;
}

/** Each full or over-demanded object lowers its cut-off to where it runs out. */
export function sweep(market: Market, cutoffs: Cutoffs, demand: Schedule): Cutoffs {
  const found = byObject(market, demand.intervals).map((held, object) => {
    const room = BigInt(market.capacities[object]) * cutoffs.unit;
    return measure(held) >= room ? exhaustion(held, room) : null;
  });
  const factor = refinementFor(found);
  return {
    unit: cutoffs.unit * factor,
    levels: found.map((end, object) => end?.level ?? cutoffs.levels[object]),
    times: found.map((end, object) =>
      end ? end.time * (factor / end.divisor) : cutoffs.times[object] * factor,
    ),
  };
}

/** The interval that ends latest in the lowest class. */
export const lastHolder = (held: Interval[]): Interval | null =>
  held.length === 0
    ? null
    : held.reduce((x, y) => (y.level > x.level || (y.level === x.level && y.to > x.to) ? y : x));

/** Moves each full object's cut-off up against its last holder, which changes no demand. */
export function tightened(cutoffs: Cutoffs, holdersIfFull: Interval[][]): Cutoffs {
  const last = holdersIfFull.map(lastHolder);
  return {
    unit: cutoffs.unit,
    levels: last.map((holder, object) => holder?.level ?? cutoffs.levels[object]),
    times: last.map((holder, object) => holder?.to ?? cutoffs.times[object]),
  };
}

/** How far cut-offs move along a line: a fraction, not reduced. */
export type Distance = [numerator: bigint, denominator: bigint];

/** The shorter of two distances, where null is no bound. */
export const shorter = (x: Distance | null, y: Distance): Distance =>
  !x || y[0] * x[1] < x[0] * y[1] ? y : x;

/** The cut-offs after each time has risen at its rate over this distance. */
export function raised(cutoffs: Cutoffs, rates: bigint[], [distance, scale]: Distance): Cutoffs {
  return {
    unit: cutoffs.unit * scale,
    levels: cutoffs.levels,
    times: cutoffs.times.map((time, object) => time * scale + rates[object] * distance),
  };
}

export const lowered = (cutoffs: Cutoffs, rates: bigint[], [distance, scale]: Distance): Cutoffs =>
  raised(cutoffs, rates, [-distance, scale]);

/** The same cut-offs in the fewest ticks. */
export function reduced({ unit, levels, times }: Cutoffs): Cutoffs {
  const common = times.reduce(gcd, unit);
  return { unit: unit / common, levels, times: times.map((time) => time / common) };
}
