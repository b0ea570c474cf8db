import type { Problem } from '../../core/problem.ts';

/** The last good problem, and its text, by which workers know it. */
export interface ViewProps {
  problem: Problem;
  source: string;
}
