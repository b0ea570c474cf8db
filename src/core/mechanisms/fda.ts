import { objectionToTiesOrDemands } from '../domain.ts';
import { toAllocation } from '../schedule.ts';
import { isFractionalOutcome } from './fractional/certificate.ts';
import { fractionalLimit } from './fractional/limit.ts';
import { toMarket } from '../market.ts';
import type { Mechanism } from './mechanism.ts';

export const fda: Mechanism = {
  name: 'fda',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress }) {
    const market = toMarket(problem);
    const allocation = toAllocation(market, fractionalLimit(market, onProgress));
    if (!isFractionalOutcome(problem, allocation)) {
      throw new Error('The outcome of fractional DA failed its certificate.');
    }
    return { allocation };
  },
};
