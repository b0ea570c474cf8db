import type { Cutoff, Outcome } from '../limit/outcome.ts';
import { rounds } from '../dc/procedure.ts';
import { type Schedule, measure } from '../schedule.ts';
import { waiting, waitingGraph } from '../limit/waiting.ts';
import { nextInLine } from '../limit/wanting.ts';
import { loopsOf } from '../graph.ts';
import type { Market } from '../market.ts';
import { type Fraction, fractionsOver, log10, ratio, toFloat } from '../numbers/exact.ts';

/** Where the steps take an object's cut-off. */
interface Limit extends Cutoff {
  object: number;
}

/**
 * The outcome has each cut-off against the object's last holder. On an endless cycle the steps cut
 * those next in line, which differs where their share shrinks to nothing.
 */
export function limitsOf(market: Market, schedule: Schedule, { cutoffs }: Outcome): Limit[] {
  const lines = nextInLine(market, schedule);
  const endless = new Set(loopsOf(waitingGraph(waiting(market, schedule, lines))).flat());
  return cutoffs.flatMap((cutoff, object) => {
    if (!endless.has(object)) return cutoff?.time.gt(0n) ? { object, ...cutoff } : [];
    const { level, time } = lines[object]!;
    return { object, level, time: ratio(time, schedule.unit) };
  });
}

/** The start of a run in floats, for plotting only. */
export interface History {
  /** For each step with a rejection, the base-10 logarithm of the measure rejected. */
  rejected: number[];
  /** For each object asked about, the steps at which it cuts within its last class, and where. */
  cutoffs: { object: number; limit: Fraction; points: [step: number, time: number][] }[];
}

export function historyOf(market: Market, limits: Limit[], steps: number): History {
  const history: History = {
    rejected: [],
    cutoffs: limits.map(({ object, time }) => ({ object, limit: time, points: [] })),
  };
  for (const { rejections, cutoffs, demand } of rounds(market)) {
    if (rejections.length === 0) break;
    const over = fractionsOver(demand.unit);
    const step = history.rejected.push(log10(over(measure(rejections))));
    limits.forEach(({ object, level }, index) => {
      const cutoff = cutoffs[object];
      if (cutoff?.level !== level) return;
      history.cutoffs[index].points.push([step, toFloat(over(cutoff.time))]);
    });
    if (step === steps) break;
  }
  return history;
}
