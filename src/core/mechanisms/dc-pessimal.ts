import { worstSchedule } from '../fairness/lattice/worst.ts';
import { toMarket } from '../market.ts';
import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';
import { scheduleResult } from './schedule-result.ts';

export const dcPessimal: Mechanism = {
  name: 'dc-pessimal',
  title: 'Worst fair allocation',
  summary: 'The ex-ante fair allocation that every agent likes least.',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress }) {
    const market = toMarket(problem);
    return scheduleResult(market, worstSchedule(market, onProgress));
  },
};
