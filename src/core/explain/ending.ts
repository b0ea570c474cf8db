import type { Survey } from '../cycles/survey.ts';
import type { Outcome } from '../limit/outcome.ts';

/** Whether the run ends, and when: at its last step, or later than some that were played. */
export type Ending =
  | { kind: 'never' }
  | { kind: 'at'; step: number }
  | { kind: 'after'; step: number }
  | { kind: 'sometime' };

export function endingOf({ terminates }: Outcome, played: Partial<Survey> = {}): Ending {
  if (!terminates) return { kind: 'never' };
  if (played.length) return { kind: 'at', step: played.length };
  return played.searched ? { kind: 'after', step: played.searched } : { kind: 'sometime' };
}
