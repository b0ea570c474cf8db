import type { Ending } from '../../core/explain/ending.ts';

/** "The run ends at step 4", without a full stop. */
export function tellEnding(ending: Ending): string {
  switch (ending.kind) {
    case 'never':
      return 'The run never ends';
    case 'at':
      return `The run ends at step ${ending.step}`;
    case 'after':
      return `The run ends, but later than step ${ending.step}`;
    case 'sometime':
      return 'The run ends';
  }
}
