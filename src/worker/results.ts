import { worstSchedule } from '../core/fairness/lattice/worst.ts';
import { runEnds } from '../core/limit/waiting.ts';
import { dc } from '../core/mechanisms/dc.ts';
import { solve } from '../core/mechanisms/list.ts';
import type { Result } from '../core/mechanisms/mechanism.ts';
import { scheduleResult } from '../core/mechanisms/schedule-result.ts';
import { problemOf } from './remembered.ts';
import { progress } from './answer.ts';
import { marketOf, scheduleOf } from './solved.ts';

/** Any mechanism's result, with progress. What needs DC's outcome takes the one that workers share. */
export function mechanismResult(source: string, name: string): Result {
  const problem = problemOf(source);
  if (!['dc', 'dc-pessimal'].includes(name) || dc.objection(problem))
    return solve(problem, name, { onProgress: progress });
  const [market, schedule] = [marketOf(source), scheduleOf(source)];
  if (name !== 'dc') return scheduleResult(market, worstSchedule(market, progress, schedule));
  return { ...scheduleResult(market, schedule), terminates: runEnds(market, schedule) };
}
