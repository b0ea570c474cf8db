import { objectionToTiesOrDemands } from '../domain.ts';
import { worstSchedule } from '../fairness/lattice/worst.ts';
import { toMarket } from '../market.ts';
import type { Mechanism } from './mechanism.ts';
import { scheduleResult } from './schedule-result.ts';

export const dcPessimal: Mechanism = {
  name: 'dc-pessimal',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress, dcOutcome }) {
    const [market, best] = dcOutcome?.() ?? [toMarket(problem)];
    return scheduleResult(market, worstSchedule(market, onProgress, best));
  },
};
