import { runEnds } from '../core/limit/waiting.ts';
import { dc } from '../core/mechanisms/dc.ts';
import { solve } from '../core/mechanisms/list.ts';
import type { Result } from '../core/mechanisms/mechanism.ts';
import { scheduleResult } from '../core/mechanisms/schedule-result.ts';
import { problemOf } from './remembered.ts';
import { progress } from './answer.ts';
import { marketOf, scheduleOf } from './solved.ts';

/** Any mechanism's result, with progress. DC's comes from the solve that all workers share. */
export function mechanismResult(source: string, name: string): Result {
  const problem = problemOf(source);
  if (name !== 'dc' || dc.objection(problem)) return solve(problem, name, { onProgress: progress });
  const [market, schedule] = [marketOf(source), scheduleOf(source)];
  return { ...scheduleResult(market, schedule), terminates: runEnds(market, schedule) };
}
