import { type Round, rounds } from '../dc/procedure.ts';
import { objectionToTiesOrDemands } from '../domain.ts';
import { toMarket } from '../market.ts';
import type { Mechanism } from './mechanism.ts';
import { scheduleResult } from './schedule-result.ts';

export const probabilisticBoston: Mechanism = {
  name: 'probabilistic-boston',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress }) {
    const market = toMarket(problem);
    let last: Round | undefined;
    let played = 0;
    for (last of rounds(market, 'probabilistic-boston')) onProgress?.(++played);
    return scheduleResult(market, last!.demand);
  },
};
