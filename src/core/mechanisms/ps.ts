import { objectionToTiesOrDemands } from '../domain.ts';
import { certifiedSchedule } from '../limit/outcome.ts';
import { UNACCEPTABLE, toMarket } from '../market.ts';
import type { Mechanism } from './mechanism.ts';
import { scheduleResult } from './schedule-result.ts';

export const ps: Mechanism = {
  name: 'ps',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress }) {
    // It is DC once every object ties all the agents that it accepts.
    const market = toMarket(problem);
    const levels = market.levels.map((row) => row.map((x) => (x === UNACCEPTABLE ? x : 0)));
    return scheduleResult(market, certifiedSchedule({ ...market, levels }, onProgress));
  },
};
