import { trace } from '../../src/core/dc/trace.ts';
import { exerciseOf } from '../../src/core/exercise/exercise.ts';
import { dcExerciseOf } from '../../src/core/exercise/kinds.ts';
import { ENDINGS, momentsFor, numberIn } from '../../src/core/exercise/question.ts';
import { range } from '../../src/core/lists.ts';
import { toMarket } from '../../src/core/market.ts';
import { ratio } from '../../src/core/numbers/exact.ts';

export function exerciseUnder(problem, procedure = 'dc') {
  if (procedure === 'dc') return dcExerciseOf(problem);
  const last = trace(toMarket(problem), procedure).step(Number.MAX_SAFE_INTEGER);
  return exerciseOf(problem, procedure, { ...last, allocation: last.assignment, terminates: true });
}

function optionsFor(question, at) {
  if (question.kind === 'losers') return ['0', '1'];
  if (question.kind === 'send') return range(question.objects + 1).map((x) => String(x - 1));
  if (question.kind === 'ending') return ENDINGS;
  if (question.kind === 'equations') {
    const { equations } = question;
    const { object } = equations.flatMap((x) => x.holders.map(() => x))[Math.floor(at / 2)];
    return momentsFor(equations, object)[at % 2 ? 'stop' : 'start'];
  }
  return ['0', '1/2', '1', numberIn(question.answer[at]).add(ratio(1, 1e9)).toFraction()];
}

/** Answers that differ from the right one in a single entry. */
export const wrongAnswers = (question) =>
  question.answer.flatMap((right, at) =>
    optionsFor(question, at)
      .filter((entry) => entry !== right)
      .map((entry) => question.answer.with(at, entry)),
  );

export const rightWork = (questions) => questions.map(({ answer }) => [answer]);
