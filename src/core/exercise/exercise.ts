import type { Procedure } from '../dc/procedure.ts';
import type { Step } from '../dc/step.ts';
import { trace } from '../dc/trace.ts';
import type { Outcome } from '../limit/outcome.ts';
import { toMarket } from '../market.ts';
import type { Problem } from '../problem.ts';
import { limitQuestions, outcomeQuestions } from './closing-questions.ts';
import type { Ending, Question } from './question.ts';
import { choiceQuestions, sendQuestions } from './step-questions.ts';

/** A run, as the questions that take a student through it. */
export interface Exercise {
  /** The steps that she works through, and the one after them. */
  steps: Step[];
  outcome: Outcome;
  questions: Question[];
}

/** No more steps than this are worked through. */
const MOST_WORKED = 8;

/**
 * A run that ends soon is worked to its end. Any other is worked until an object cuts off the same
 * agent in time once more, by when the student has seen the pieces go round.
 */
function stepsOf(problem: Problem, procedure: Procedure): Step[] {
  const run = trace(toMarket(problem), procedure);
  const steps = [run.step(1)];
  const goesOn = () => steps[steps.length - 1].rejections.length > 0;
  while (goesOn() && steps.length <= MOST_WORKED) steps.push(run.step(steps.length + 1));
  if (!goesOn()) return steps;

  const cut = new Set<string>();
  const repeat = steps.findIndex(({ rejections }) => {
    const pairs = rejections
      .filter(({ reason }) => reason === 'time')
      .map(({ agent, object }) => `${agent} ${object}`);
    const repeats = pairs.some((pair) => cut.has(pair));
    for (const pair of pairs) cut.add(pair);
    return repeats;
  });
  return repeat < 0 ? steps : steps.slice(0, repeat + 2);
}

/** `outcome` is that of the same procedure. With `worked`, no more steps than that are asked about. */
export function exerciseOf(
  problem: Problem,
  procedure: Procedure,
  outcome: Outcome,
  worked = MOST_WORKED,
): Exercise {
  const steps = stepsOf(problem, procedure).slice(0, worked + 1);
  const { number, rejections } = steps[steps.length - 1];
  const ending: Ending = rejections.length === 0 ? 'next' : outcome.terminates ? 'later' : 'never';
  const questions = steps
    .slice(0, -1)
    .flatMap((step) => [
      ...choiceQuestions(problem, step, procedure),
      ...sendQuestions(problem, step),
    ]);
  if (number > 1) questions.push({ kind: 'ending', step: number - 1, answer: [ending] });
  if (ending !== 'next' && procedure === 'dc') {
    questions.push(...limitQuestions(problem, outcome, number));
  }
  questions.push(...outcomeQuestions(problem, outcome, number));
  return { steps, outcome, questions };
}
