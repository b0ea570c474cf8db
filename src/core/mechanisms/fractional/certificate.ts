import { type Allocation, rowSum } from '../../allocation.ts';
import { ONE } from '../../numbers/exact.ts';
import { OUTSIDE, type Problem } from '../../problem.ts';
import { infeasibility } from '../../fairness/bounds.ts';
import { claimsOf } from '../../fairness/claims.ts';
import { discrimination, instability } from '../../fairness/envy.ts';
import { hasClosedGroup } from '../../fairness/move.ts';

/**
 * Whether this is FDA's outcome: ex-ante stable with no ex-ante discrimination, and the best such
 * allocation. A better one raises the caps of some objects, and those next in line for them give
 * up their worst objects, whose caps must then rise too. So there is none unless those arrows have
 * a closed group.
 */
export function isFractionalOutcome(problem: Problem, allocation: Allocation): boolean {
  const claims = claimsOf(problem, allocation);
  if (infeasibility(claims) ?? instability(claims) ?? discrimination(claims)) return false;
  const worst = problem.agents.map(({ preferences }, agent) =>
    rowSum(allocation, agent).lt(ONE)
      ? OUTSIDE
      : preferences.flat().findLast((object) => allocation[agent].has(object))!,
  );
  const arrows = claims.wanting.map((line, object) => {
    if (problem.objects[object].capacity === 0) return [];
    const highest = line.reduce((least, { level }) => Math.min(least, level), Infinity);
    return line.filter(({ level }) => level === highest).map(({ agent }) => worst[agent]);
  });
  return !hasClosedGroup(arrows);
}
