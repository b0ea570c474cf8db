import { useDeferredValue } from 'react';
import type { Problem } from '../../core/problem.ts';

const LARGE = 200;

/**
 * For a large problem, the value arrives a moment late, and what depends on it is rendered in
 * slices, between which the page still answers. Memoize what is rendered from it.
 */
export function useSliced<T>(value: T | null, problem: Problem | null): T | null {
  const isLarge = problem !== null && problem.agents.length > LARGE;
  const late = useDeferredValue(isLarge ? value : null, null);
  return isLarge ? late : value;
}
