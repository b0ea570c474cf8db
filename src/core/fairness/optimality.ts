import { isCertified } from '../dc/certificate.ts';
import { certifiedSchedule } from '../dc/outcome.ts';
import { toAllocation, toSchedule } from '../dc/schedule.ts';
import { toMarket } from '../market.ts';
import type { Claims } from './claims.ts';
import { cumulative } from './dominance.ts';
import { type Witness, words } from './witness.ts';

/** For an ex-ante fair allocation: an agent who does better in another one. */
export function betterFairAllocation({ problem, allocation }: Claims): Witness | null {
  const market = toMarket(problem);
  if (isCertified(market, toSchedule(market, allocation)!)) return null;
  const best = toAllocation(market, certifiedSchedule(market));
  for (const [agent, { name, preferences }] of problem.agents.entries()) {
    const [now, atBest] = [allocation, best].map((matrix) =>
      cumulative(preferences, matrix[agent]),
    );
    const rank = now.findIndex((value, index) => value.lt(atBest[index]));
    if (rank < 0) continue;
    const [object] = preferences[rank];
    return {
      words: words`DC is as fair and leaves nobody worse off. It gives ${name} a chance of ${atBest[rank]} of ${problem.objects[object].name} or better, not ${now[rank]}.`,
      cells: [{ agent, object }],
    };
  }
  return null;
}
