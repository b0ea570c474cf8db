import { isCertified } from '../limit/certificate.ts';
import { certifiedSchedule } from '../limit/outcome.ts';
import { toAllocation, toSchedule } from '../schedule.ts';
import { toMarket } from '../market.ts';
import type { Claims } from './claims.ts';
import { cumulative } from './dominance.ts';
import type { Witness } from './witness.ts';

/** For an ex-ante fair allocation: an agent who does better in another one. */
export function betterFairAllocation({ problem, allocation }: Claims): Witness | null {
  const market = toMarket(problem);
  if (isCertified(market, toSchedule(market, allocation)!)) return null;
  const best = toAllocation(market, certifiedSchedule(market));
  for (const [agent, { preferences }] of problem.agents.entries()) {
    const [now, atBest] = [allocation, best].map((matrix) =>
      cumulative(preferences, matrix[agent]),
    );
    const rank = now.findIndex((value, index) => value.lt(atBest[index]));
    if (rank < 0) continue;
    const [object] = preferences[rank];
    return { kind: 'improvable', agent, object, now: now[rank], atBest: atBest[rank] };
  }
  return null;
}
