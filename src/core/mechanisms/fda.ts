import { toAllocation } from '../dc/schedule.ts';
import { isFractionalOutcome } from '../fairness/fractional/certificate.ts';
import { fractionalLimit } from '../fairness/fractional/limit.ts';
import { toMarket } from '../market.ts';
import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';

export const fda: Mechanism = {
  name: 'fda',
  title: 'Fractional DA',
  summary: 'Fractions of agents propose; objects keep them by priority, then in equal parts.',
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
