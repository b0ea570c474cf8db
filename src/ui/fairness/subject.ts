import { mechanismFor, findMechanism } from '../../core/mechanisms/list.ts';
import type { Problem } from '../../core/problem.ts';
import { canBeTyped } from '../../formats/links/typed-matrix.ts';
import { useSetting } from '../../state/settings.ts';
import { refusal } from '../../wording/mechanisms.ts';

/** Stands for the user's own matrix wherever a mechanism is named. */
export const TYPED = 'typed';

/** The allocation that the tool on view looks at. Each tool has its own. */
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
  const mechanism = findMechanism(name) ?? mechanismFor(problem);
  return { name: mechanism.name, typed: null, refused: refusal(mechanism, problem), choose };
}
