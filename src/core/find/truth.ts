import type { Problem } from '../problem.ts';
import type { Condition } from './condition.ts';
import type { Tick } from './deadline.ts';
import { Facts, NoAnswer } from './facts.ts';

/** Where there is no answer, neither a condition nor its negation counts as met. */
export type Truth = boolean | NoAnswer['reason'];

function ask(facts: Facts, condition: Condition): boolean {
  switch (condition.kind) {
    case 'endless':
      return facts.isEndless();
    case 'overlapping':
      return facts.cyclesOverlap();
    case 'acyclic':
      return facts.isAcyclic();
    case 'steps':
      return facts.takesAtLeast(condition.steps);
    case 'unique':
      // Every fair allocation lies between the worst one and DC's.
      return facts.againstDc('dc-pessimal') === 'same';
    case 'differs':
      return facts.againstDc(condition.mechanism) !== 'same';
    case 'dominates':
      return facts.againstDc(condition.mechanism) === 'better';
    case 'dominated':
      return facts.againstDc(condition.mechanism) === 'worse';
    case 'fails':
      return facts.fails(condition.mechanism, condition.axiom);
    case 'lying':
    case 'lie-dominates':
      return facts.lie(condition.mechanism, condition.kind === 'lie-dominates') !== null;
  }
}

/** Tests the conditions in turn, as far as the first that is not met. `met` counts those before. */
export function testConditions(
  problem: Problem,
  conditions: Condition[],
  tick?: Tick,
): { truth: Truth; met: number } {
  const facts = new Facts(problem, tick);
  let met = 0;
  try {
    while (met < conditions.length && ask(facts, conditions[met]) !== conditions[met].negated)
      met++;
    return { truth: met === conditions.length, met };
  } catch (thrown) {
    if (!(thrown instanceof NoAnswer)) throw thrown;
    return { truth: thrown.reason, met };
  }
}
