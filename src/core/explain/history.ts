import type { Outcome } from '../dc/outcome.ts';
import { rounds } from '../dc/procedure.ts';
import { measure } from '../dc/schedule.ts';
import type { Market } from '../market.ts';
import { fractionsOver, log10, toFloat } from '../numbers/exact.ts';

/** The start of a run in floats, for plotting only. */
export interface History {
  /** For each step with a rejection, the base-10 logarithm of the measure rejected. */
  rejected: number[];
  /** For each object asked about, the steps at which it cuts within its last class, and where. */
  cutoffs: { object: number; points: [step: number, time: number][] }[];
}

export function historyOf(
  market: Market,
  outcome: Outcome,
  objects: number[],
  steps: number,
): History {
  const history: History = {
    rejected: [],
    cutoffs: objects.map((object) => ({ object, points: [] })),
  };
  for (const { rejections, cutoffs, demand } of rounds(market)) {
    if (rejections.length === 0) break;
    const over = fractionsOver(demand.unit);
    const step = history.rejected.push(log10(over(measure(rejections))));
    for (const { object, points } of history.cutoffs) {
      const cutoff = cutoffs[object];
      if (cutoff && cutoff.level === outcome.cutoffs[object]?.level) {
        points.push([step, toFloat(over(cutoff.time))]);
      }
    }
    if (step === steps) break;
  }
  return history;
}
