import { objectionToTiesOrDemands } from '../domain.ts';
import { certifiedSchedule } from '../limit/outcome.ts';
import type { Schedule } from '../schedule.ts';
import { runEnds } from '../limit/waiting.ts';
import { type Market, shortlisted, toMarket } from '../market.ts';
import type { Problem } from '../problem.ts';
import type { OnProgress } from '../progress.ts';
import type { Mechanism } from './mechanism.ts';
import { scheduleResult } from './schedule-result.ts';

export const dc: Mechanism = {
  name: 'dc',
  objection: objectionToTiesOrDemands,
  solve(problem, { onProgress, dcOutcome }) {
    const [market, outcome] = dcOutcome?.() ?? solved(problem, onProgress);
    return { ...scheduleResult(market, outcome), terminates: runEnds(market, outcome) };
  },
};

const SHORTLIST = 128;

/**
 * Reading very long lists can cost more than solving, so their heads are tried first. If nobody
 * runs off the end of a head, nobody wants anything further down, and the certificate stands.
 */
function solved(problem: Problem, onProgress?: OnProgress): [Market, Schedule] {
  const lengths = problem.agents.map(({ preferences }) => preferences.length);
  if (lengths.every((length) => length >= 4 * SHORTLIST)) {
    const heads = shortlisted(problem, SHORTLIST);
    const outcome = certifiedSchedule(heads, onProgress);
    if (outcome.intervals.every(({ rank }) => rank < SHORTLIST)) return [heads, outcome];
  }
  const market = toMarket(problem);
  return [market, certifiedSchedule(market, onProgress)];
}
