import { useDeferredValue } from 'react';
import type { Problem } from '../../core/problem.ts';
import { isLarge } from '../../state/session.ts';

/**
 * For a large problem, the value arrives a moment late, and what depends on it is rendered in
 * slices, between which the page still answers. Memoize what is rendered from it.
 */
export function useSliced<T>(value: T | null, problem: Problem | null): T | null {
  const sliced = problem !== null && isLarge(problem);
  const late = useDeferredValue(sliced ? value : null, null);
  return sliced ? late : value;
}
