import { type AxiomName, type Verdict, checkAxioms } from '../core/fairness/axioms.ts';
import type { Estimate } from '../core/mechanisms/mechanism.ts';
import type { Problem } from '../core/problem.ts';
import { AXIOMS, reasonFor } from '../wording/fairness/axioms.ts';
import { plainText } from '../wording/sentence.ts';
import { type SolutionOptions, solveOrRefuse } from './solve.ts';

export interface Finding {
  /** `none-seen` and `too-close` come only with an estimate. */
  status: Verdict['status'];
  /** A sentence, for every status but `holds`. */
  reason?: string;
}

export interface Check {
  mechanism: string;
  axioms: Record<AxiomName, Finding>;
  /** Present when the outcome is known only from a sample. A failure is then still a real one. */
  estimate?: Estimate;
}

/** A mechanism's outcome against every axiom. Throws a DomainError as `solve` does. */
export function checkByName(problem: Problem, options: SolutionOptions = {}): Check {
  const { mechanism, allocation, estimate } = solveOrRefuse(problem, options);
  const verdicts = checkAxioms(problem, allocation, estimate);
  const findings = AXIOMS.map(({ name }): [AxiomName, Finding] => {
    const sentence = reasonFor(problem, name, verdicts[name]);
    const reason = sentence && plainText(problem, sentence, estimate && 'estimate');
    return [name, { status: verdicts[name].status, ...(reason && { reason }) }];
  });
  const axioms = Object.fromEntries(findings) as Check['axioms'];
  return { mechanism, axioms, ...(estimate && { estimate }) };
}
