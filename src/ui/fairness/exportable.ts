import { useMemo } from 'react';
import type { Problem } from '../../core/problem.ts';
import type { Tabled } from '../../worker/fairness/outcomes.ts';
import { useExhibit } from '../common/exhibits.ts';

/** Offers Export a matrix that the screen shows in another form, as a chart or a roster. */
export function useExportable(
  problem: Problem,
  title: string,
  shown?: Pick<Tabled, 'allocation' | 'estimate'>,
): void {
  const { allocation, estimate } = shown ?? {};
  useExhibit(
    useMemo(
      () => (allocation ? { kind: 'matrix', title, problem, allocation, estimate } : null),
      [title, problem, allocation, estimate],
    ),
  );
}
