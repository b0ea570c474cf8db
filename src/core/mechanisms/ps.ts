import { certifiedSchedule } from '../dc/outcome.ts';
import { UNACCEPTABLE, toMarket } from '../market.ts';
import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';
import { scheduleResult } from './schedule-result.ts';

export const ps: Mechanism = {
  name: 'ps',
  title: 'Probabilistic serial',
  summary: 'All agents eat their best remaining object at one rate. Priorities play no part.',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress }) {
    // It is DC once every object ties all the agents that it accepts.
    const market = toMarket(problem);
    const levels = market.levels.map((row) => row.map((x) => (x === UNACCEPTABLE ? x : 0)));
    return scheduleResult(market, certifiedSchedule({ ...market, levels }, onProgress));
  },
};
