import { rounds } from '../dc/procedure.ts';
import type { Interval, Schedule } from '../schedule.ts';
import type { Market } from '../market.ts';

/** The step to look at for one agent's share of one object. */
export interface Decision {
  step: number;
  /** Whether that step's event is a rejection or a proposal. */
  rejected: boolean;
  /**
   * Null if that is her last event at the object. If it is her first instead, this is the last
   * step searched, by which her time there had not reached its limit.
   */
  unsettledAt: number | null;
}

/** Null if the agent makes no proposal to the object in the steps searched. */
export function decisionOf(
  market: Market,
  outcome: Schedule,
  agent: number,
  object: number,
  horizon: number,
): Decision | null {
  const rank = market.lists[agent].indexOf(object);
  // F(P_i, a, M) and F(R_i, a, M). Once both are at their limits, nothing more happens there.
  const reach = ({ intervals }: Schedule) =>
    [rank - 1, rank].map(
      (most) => intervals.findLast((x) => x.agent === agent && x.rank <= most)?.to ?? 0n,
    );
  const limits = reach(outcome);
  const isHers = (x: Interval) => x.agent === agent && x.object === object;

  const events: Omit<Decision, 'unsettledAt'>[] = [];
  let step = 0;
  for (const { proposals, rejections, demand } of rounds(market)) {
    if (++step > horizon) break;
    if (rejections.some(isHers)) events.push({ step, rejected: true });
    else if (proposals.some(isHers)) events.push({ step, rejected: false });
    if (reach(demand).every((time, k) => time * outcome.unit === limits[k] * demand.unit)) {
      return events.length > 0 ? { ...events[events.length - 1], unsettledAt: null } : null;
    }
  }
  const first = events.find(({ rejected }) => rejected) ?? events[0];
  return first ? { ...first, unsettledAt: horizon } : null;
}
