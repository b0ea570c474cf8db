import type { Outcome } from '../../../core/limit/outcome.ts';
import type { Procedure } from '../../../core/dc/procedure.ts';
import type { Problem } from '../../../core/problem.ts';
import type { FigureOptions } from '../../../figure/canvas.ts';
import type { Work } from '../../../formats/links/link.ts';

/** The run worked through; blanks for a student to work it in; or the answers to those. */
export type Edition = 'handout' | 'worksheet' | 'key';

/** All that a handout is made from. */
export interface Order {
  edition: Edition;
  problem: Problem;
  source: string;
  procedure: Procedure;
  outcome: Outcome;
  /** The number of steps in the run, where that is known. */
  length: number | null;
  notes: Work['notes'];
  /** How many steps to show. */
  steps: number;
  bothBeats: boolean;
  view: Pick<FigureOptions, 'by' | 'numbers' | 'magnify'>;
}
