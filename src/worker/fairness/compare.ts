import { verdictsOn } from '../../core/fairness/axioms.ts';
import { countChoices } from '../../core/fairness/choices.ts';
import { claimsOf } from '../../core/fairness/claims.ts';
import { costOfFairness } from '../../core/fairness/cost.ts';
import { countAggrieved } from '../../core/fairness/envy.ts';
import { judgeLotteries, oddsOf } from '../../core/fairness/sampling.ts';
import { TRADING_RIVAL } from '../../wording/fairness/compare.ts';
import { problemOf } from '../remembered.ts';
import { tabledOutcome } from './outcomes.ts';

/** A mechanism's outcome and verdicts, with the counts that an organiser asks for. */
function surveyed(source: string, name: string) {
  const problem = problemOf(source);
  const outcome = tabledOutcome(source, name);
  const claims = claimsOf(problem, outcome.allocation);
  const verdicts = verdictsOn(claims, outcome.estimate);
  const count = (kind: 'priority' | 'chance') => countAggrieved(claims, kind, outcome.estimate);
  const isDefined = verdicts['ordinally-fair'].status !== 'not-defined';
  return {
    ...outcome,
    name,
    verdicts,
    choices: countChoices(problem, outcome.allocation),
    aggrieved: isDefined ? { priority: count('priority'), chance: count('chance') } : null,
  };
}

export function compare(source: string, first: string, second: string) {
  const sides = [surveyed(source, first), surveyed(source, second)];
  const problem = problemOf(source);
  const agents = problem.agents.map(({ preferences }, agent) =>
    judgeLotteries(preferences, oddsOf(sides[0], agent), oddsOf(sides[1], agent)),
  );
  const asksCost = first === 'dc' && second === TRADING_RIVAL;
  const cost = asksCost ? costOfFairness(claimsOf(problem, sides[0].allocation)) : null;
  return { sides, agents, cost };
}
