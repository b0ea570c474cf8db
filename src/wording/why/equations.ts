// How Why teaches the equations of an outcome.
import type { Equation } from '../../core/explain/equations.ts';
import { type Sentence, say } from '../sentence.ts';

/** The three moves by which the equations are written, each with its heading. */
export const METHOD: [string, string][] = [
  ['Name the unknowns.', 'Each object that cuts off a class between 0 and 1 does so at a time t.'],
  [
    'Write each share as stop − start.',
    'An agent starts at 0, or where her last object cut her off. She stops at t, or at 1 if she is above that class.',
  ],
  ['Fill the objects.', 'The shares of such an object add up to its capacity.'],
];

export const NO_EQUATIONS = say`No object cuts off a class between 0 and 1, so every share is 0 or 1.`;

export const OTHER_SOLUTIONS = say`The equations have other solutions too. The outcome is the fair one with the latest cut-offs.`;

/** One term read aloud: of those there are, one with the most unknowns in it. */
export function tellTerm(equations: Equation[]): Sentence {
  const terms = equations.flatMap(({ object, terms }) => terms.map((x) => ({ ...x, object })));
  const { agents, object, after } =
    terms.find((x) => x.marginal && x.after !== null) ?? terms.find((x) => x.marginal)!;
  const start = after === null ? say`at 0` : say`at the cut-off of ${{ object: after }}`;
  return say`For example, ${{ agent: agents[0] }} starts ${{ object }} ${start}, and stops at the cut-off of ${{ object }}.`;
}
