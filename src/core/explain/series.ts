import type { Cycle } from '../cycles/cycle.ts';
import { rounds } from '../dc/procedure.ts';
import type { Schedule } from '../dc/schedule.ts';
import { waiting, waitingGraph } from '../dc/waiting.ts';
import { components, reachable, reversed } from '../graph.ts';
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

export interface Laps {
  /** The steps that one lap takes. */
  period: number;
  /** At each object, the part of its loss that goes on round the cycle. */
  parts: { object: number; carriers: number; sharers: number }[];
  factor: Fraction;
  series: Series[];
}

/** Why a cycle has no single factor. */
export type Irregularity = 'overlapping' | 'fed' | 'vanishing' | 'uneven' | 'unsettled';

/** Laps that the steps must be seen to follow the factor for, exactly, before it is claimed. */
const CONFIRMING_LAPS = 3;

/** The factor by which an endless cycle shrinks on each lap, where there is one. */
export function lapsOf(
  market: Market,
  outcome: Schedule,
  { links }: Cycle,
  horizon: number,
): Laps | Irregularity {
  const waits = waiting(market, outcome);
  const graph = waitingGraph(waits);
  const objects = links.map(({ from }) => from);
  const loops = components(graph).filter(({ length }) => length > 1);
  const group = loops.find((members) => members.includes(objects[0]))!;
  const inside = group.flatMap((object) => graph[object].filter((next) => group.includes(next)));
  if (inside.length > links.length) return 'overlapping';
  const upstream = reachable(reversed(graph), group);
  if (loops.some((other) => other !== group && upstream.has(other[0]))) return 'fed';

  const marginal = objects.map((object) =>
    outcome.intervals.filter((held) => held.object === object && held.to < outcome.unit),
  );
  const holds = (agent: number, index: number) =>
    marginal[index].some((held) => held.agent === agent);
  if (objects.some((object, index) => waits[object].some(({ agent }) => !holds(agent, index)))) {
    return 'vanishing';
  }
  const hops = links.map(({ from, to, agents }) =>
    unique(
      agents.map((agent) => market.lists[agent].indexOf(to) - market.lists[agent].indexOf(from)),
    ),
  );
  if (hops.some(({ length }) => length > 1)) return 'uneven';

  const period = hops.reduce((total, [hop]) => total + hop, 0);
  const parts = links.map(({ from, agents }, index) => ({
    object: from,
    carriers: agents.length,
    sharers: marginal[index].length,
  }));
  const factor = parts.reduce(
    (product, part) => product.mul(ratio(part.carriers, part.sharers)),
    ONE,
  );
  const times = cutoffTimes(market, objects, horizon + (CONFIRMING_LAPS + 1) * period);
  const series = objects.flatMap((object, index) => {
    const limit = ratio(marginal[index][0].to, outcome.unit);
    const found = geometricTail(times[index], limit, period, factor);
    return found ? { object, limit, ...found } : [];
  });
  return series.length === objects.length ? { period, parts, factor, series } : 'unsettled';
}

/** For each object, its cut-off time after each step, or null before it has one. */
function cutoffTimes(market: Market, objects: number[], steps: number): (Fraction | null)[][] {
  const times: (Fraction | null)[][] = objects.map(() => []);
  for (const { cutoffs, demand, rejections } of rounds(market)) {
    objects.forEach((object, index) => {
      const cutoff = cutoffs[object];
      // Turning a lower class away leaves the cut-off where it was.
      const cuts =
        cutoff && rejections.some((x) => x.object === object && x.level === cutoff.level);
      times[index].push(cuts ? ratio(cutoff.time, demand.unit) : (times[index].at(-1) ?? null));
    });
    if (times[0].length === steps) break;
  }
  return times;
}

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
