import { objectionToTiesOrDemands } from '../../core/domain.ts';
import { LARGEST, isSmall } from '../../core/exercise/closing-questions.ts';
import type { Exercise } from '../../core/exercise/exercise.ts';
import { dcExerciseOf, problemFor } from '../../core/exercise/kinds.ts';
import type { Problem } from '../../core/problem.ts';
import { InputError } from '../input-error.ts';
import { parseProblem } from '../text/parse.ts';
import { type Assignment, LONGEST } from './codes.ts';

/** What one student is given: her problem, and the exercise on it. */
export type Paper = Exercise & { problem: Problem };

const refusal = (reason: string) => new InputError('This problem cannot be set', reason);

/** Why a lecturer's problem cannot be set, or null if it can. */
export function unfitForHomework(problem: Problem): string | null {
  if (!isSmall(problem)) {
    return `homework has at most ${LARGEST.agents} agents and ${LARGEST.objects} objects.`;
  }
  return objectionToTiesOrDemands(problem) && 'DC needs strict preferences, and one object each.';
}

function ownProblem(text: string): Problem {
  const { problem } = parseProblem(text);
  const unfit = text.length > LONGEST.text ? 'its names are too long.' : unfitForHomework(problem);
  if (unfit) throw refusal(unfit);
  return problem;
}

export function paperFor(assignment: Assignment, name: string): Paper {
  const problem =
    'text' in assignment
      ? ownProblem(assignment.text)
      : problemFor(assignment.kind, assignment.title, name);
  const exercise = dcExerciseOf(problem, 'text' in assignment ? assignment.steps : undefined);
  if (exercise.questions.length === 0) throw refusal('there is nothing to ask about it.');
  return { problem, ...exercise };
}
