import type { Problem } from '../../core/problem.ts';

/**
 * What a screen can hold of a problem: all of a `tiny` one at once, any one picture of a `small`
 * one whole, and of a `large` one only counts and lists.
 */
export function sizeOf({ agents, objects }: Problem): 'tiny' | 'small' | 'large' {
  if (agents.length > 12) return 'large';
  return agents.length <= 3 && objects.length <= 3 ? 'tiny' : 'small';
}
