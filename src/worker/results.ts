import { solve } from '../core/mechanisms/list.ts';
import type { Result } from '../core/mechanisms/mechanism.ts';
import { problemOf } from './remembered.ts';
import { progress } from './answer.ts';
import { marketOf, scheduleOf } from './solved.ts';

/** Any mechanism's result, with progress. What needs DC's outcome takes the one that workers share. */
export const mechanismResult = (source: string, name: string): Result =>
  solve(problemOf(source), name, {
    onProgress: progress,
    dcOutcome: () => [marketOf(source), scheduleOf(source)],
  });
