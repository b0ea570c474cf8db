import { objectionToTiesOrDemands } from '../domain.ts';
import { infeasibility } from '../fairness/bounds.ts';
import { claimsOf } from '../fairness/claims.ts';
import { instability } from '../fairness/envy.ts';
import { unequalTreatment } from '../fairness/equals.ts';
import { firstTrade } from '../fairness/stable-trades.ts';
import { toMarket } from '../market.ts';
import { fda } from './fda.ts';
import { evenedOut, traded } from './fractional/trading.ts';
import type { Mechanism } from './mechanism.ts';

/** It never returns without the three properties of section 8.1. */
export const fdaTrading: Mechanism = {
  name: 'fda-trading',
  objection: objectionToTiesOrDemands,
  solve(problem, options) {
    const market = toMarket(problem);
    const start = fda.solve(problem, options).allocation;
    const allocation = evenedOut(market, traded(market, start, options.onProgress));
    const claims = claimsOf(problem, allocation);
    const fault = infeasibility(claims) ?? instability(claims) ?? unequalTreatment(claims);
    if (fault || firstTrade(market, allocation)) {
      throw new Error('The outcome of trading after fractional DA failed its check.');
    }
    return { allocation };
  },
};
