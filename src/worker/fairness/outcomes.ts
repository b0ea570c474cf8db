import { type Allocation, columnSums } from '../../core/allocation.ts';
import { type Verdicts, checkAxioms } from '../../core/fairness/axioms.ts';
import type { Estimate } from '../../core/mechanisms/mechanism.ts';
import type { Fraction } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { readTyped } from '../../formats/links/typed-matrix.ts';
import { problemOf, remembered } from '../remembered.ts';
import { mechanismResult } from '../results.ts';

/** An allocation with what a matrix needs to show it. */
export interface Tabled {
  allocation: Allocation;
  demand: Fraction[];
  estimate?: Estimate;
}

export function tabled(
  problem: Problem,
  { allocation, estimate }: Pick<Tabled, 'allocation' | 'estimate'>,
): Tabled {
  return { allocation, estimate, demand: columnSums(allocation, problem.objects.length) };
}

const outcomesOf = remembered<[source: string], Map<string, Tabled>>(() => new Map());

/** The outcome of the named mechanism or, if there is one, the typed matrix. */
export function tabledOutcome(source: string, name: string, typed: string | null = null): Tabled {
  const problem = problemOf(source);
  if (typed !== null) {
    const { allocation, error } = readTyped(problem, typed);
    if (error) throw error;
    return tabled(problem, { allocation });
  }
  const known = outcomesOf(source);
  if (!known.has(name)) {
    known.set(name, tabled(problem, mechanismResult(source, name)));
  }
  return known.get(name)!;
}

export type Checked = Tabled & { name: string; verdicts: Verdicts };

export function check(source: string, name: string, typed: string | null = null): Checked {
  const outcome = tabledOutcome(source, name, typed);
  const verdicts = checkAxioms(problemOf(source), outcome.allocation, outcome.estimate);
  return { ...outcome, name, verdicts };
}
