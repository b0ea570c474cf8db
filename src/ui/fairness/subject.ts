import { dc } from '../../core/mechanisms/dc.ts';
import { MECHANISMS, mechanismFor, refusal } from '../../core/mechanisms/list.ts';
import type { Mechanism } from '../../core/mechanisms/mechanism.ts';
import type { Problem } from '../../core/problem.ts';
import { canBeTyped } from '../../formats/fairness/typed-matrix.ts';
import { useSetting } from '../../state/settings.ts';

/** Stands for the user's own matrix wherever a mechanism is named. */
export const TYPED = 'typed';

export const known = (name: string): Mechanism | undefined =>
  MECHANISMS.find((mechanism) => mechanism.name === name);

export const titleOf = (name: string): string =>
  name === dc.name ? 'DC' : (known(name)?.title ?? 'Your matrix');

/** The allocation that a tool looks at. */
interface Subject {
  name: string;
  /** The matrix as typed, if it is the user's own. */
  typed: string | null;
  /** Why there is no such allocation. */
  refused: string | null;
  choose(name: string): void;
}

export function useSubject(problem: Problem, mayBeTyped: boolean): Subject {
  const [name, choose] = useSetting('mechanism');
  const [typed] = useSetting('matrix');
  if (name === TYPED && mayBeTyped && canBeTyped(problem)) {
    return { name, typed, refused: null, choose };
  }
  const mechanism = known(name) ?? mechanismFor(problem);
  return { name: mechanism.name, typed: null, refused: refusal(mechanism, problem), choose };
}
