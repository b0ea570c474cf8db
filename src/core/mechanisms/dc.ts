import { certifiedSchedule, outcomeOf } from '../dc/outcome.ts';
import { toMarket } from '../market.ts';
import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';

export const dc: Mechanism = {
  name: 'dc',
  title: 'Deferred consumption',
  summary: 'Agents propose intervals of time; objects keep them by priority, then by arrival.',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress }) {
    const market = toMarket(problem);
    const outcome = outcomeOf(market, certifiedSchedule(market, onProgress));
    const { allocation, pieces, terminates } = outcome;
    return { allocation, schedule: pieces, terminates };
  },
};
