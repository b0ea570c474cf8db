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

function ownProblem(text: string): Problem {
  const { problem } = parseProblem(text);
  if (!isSmall(problem)) {
    throw refusal(`homework has at most ${LARGEST.agents} agents and ${LARGEST.objects} objects.`);
  }
  if (text.length > LONGEST.text) throw refusal('its names are too long for a link.');
  if (objectionToTiesOrDemands(problem)) {
    throw refusal('DC needs strict preferences, and a demand of one object each.');
  }
  return problem;
}

export function paperFor(assignment: Assignment, name: string): Paper {
  const problem =
    'text' in assignment
      ? ownProblem(assignment.text)
      : problemFor(assignment.kind, assignment.title, name);
  const exercise = dcExerciseOf(problem);
  if (exercise.questions.length === 0) throw refusal('there is nothing to ask about it.');
  return { problem, ...exercise };
}
