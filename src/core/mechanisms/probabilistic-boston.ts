import { type Round, rounds } from '../dc/procedure.ts';
import { toMarket } from '../market.ts';
import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';
import { scheduleResult } from './schedule-result.ts';

export const probabilisticBoston: Mechanism = {
  name: 'probabilistic-boston',
  title: 'Probabilistic Boston',
  summary: 'Agents propose intervals of time as in DC, but acceptance is final.',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress }) {
    const market = toMarket(problem);
    let last: Round | undefined;
    let played = 0;
    for (last of rounds(market, 'probabilistic-boston')) onProgress?.(++played);
    return scheduleResult(market, last!.demand);
  },
};
