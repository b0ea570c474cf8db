import Fraction from 'fraction.js';
import { checkAxioms } from '../../src/core/fairness/axioms.ts';

/** An allocation from rows of shares, such as `['0 1/2 1/2', …]`. */
export const matrix = (lines) =>
  lines.map(
    (line) =>
      new Map(
        line
          .split(' ')
          .map((text, object) => [object, new Fraction(text)])
          .filter(([, amount]) => !amount.equals(0)),
      ),
  );

/** Those of the named axioms that do not hold. */
export function broken(problem, allocation, names) {
  const verdicts = checkAxioms(problem, allocation);
  return names.filter((name) => verdicts[name].status !== 'holds');
}

export const orderings = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((x) => orderings(items.filter((y) => y !== x)).map((rest) => [x, ...rest]));
