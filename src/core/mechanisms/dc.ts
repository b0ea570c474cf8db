import { certifiedSchedule } from '../dc/outcome.ts';
import { toAllocation, toPiece } from '../dc/schedule.ts';
import { runEnds } from '../dc/waiting.ts';
import { toMarket } from '../market.ts';
import { fractionsOver } from '../numbers/exact.ts';
import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';

export const dc: Mechanism = {
  name: 'dc',
  title: 'Deferred consumption',
  summary: 'Agents propose intervals of time; objects keep them by priority, then by arrival.',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress }) {
    const market = toMarket(problem);
    const outcome = certifiedSchedule(market, onProgress);
    const exact = fractionsOver(outcome.unit);
    return {
      allocation: toAllocation(market, outcome, exact),
      schedule: outcome.intervals.map((interval) => toPiece(interval, exact)),
      terminates: runEnds(market, outcome),
    };
  },
};
