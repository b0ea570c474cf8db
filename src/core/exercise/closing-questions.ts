import { share } from '../allocation.ts';
import { areDeterminate, equationsOf } from '../explain/equations.ts';
import type { Outcome } from '../limit/outcome.ts';
import type { Problem } from '../problem.ts';
import { type Fullness, type Question, TOO_HARD, cutoffOf } from './question.ts';

/** The largest problem whose outcome a student fills in, and so the largest for homework. */
export const LARGEST = { agents: 12, objects: 8 };
const MOST_EQUATIONS = 4;
const MOST_HOLDERS = 10;

export const isSmall = ({ agents, objects }: Problem): boolean =>
  agents.length <= LARGEST.agents && objects.length <= LARGEST.objects;

const isByHand = (problem: Problem, { pieces }: Outcome): boolean =>
  isSmall(problem) && pieces.every(({ from, to }) => to.d < TOO_HARD && to.sub(from).d < TOO_HARD);

/** The equations of DC's outcome to complete, and then to solve if they have one solution. */
export function limitQuestions(problem: Problem, outcome: Outcome, step: number): Question[] {
  if (!isByHand(problem, outcome)) return [];
  const written = equationsOf(outcome);
  const equations = written.map(({ object, terms }): Fullness => {
    const holders = terms.flatMap(({ agents, after, marginal }) =>
      agents.map((agent) => ({
        agent,
        start: after === null ? '0' : cutoffOf(after),
        stop: marginal ? cutoffOf(object) : '1',
      })),
    );
    holders.sort((x, y) => x.agent - y.agent);
    return { object, capacity: problem.objects[object].capacity, holders };
  });
  const holders = equations.flatMap((equation) => equation.holders);
  if (holders.length === 0 || holders.length > MOST_HOLDERS || equations.length > MOST_EQUATIONS) {
    return [];
  }
  const moments = holders.flatMap(({ start, stop }) => [start, stop]);
  const questions: Question[] = [{ kind: 'equations', step, equations, answer: moments }];
  if (areDeterminate(written)) {
    const answer = written.map(({ time }) => time.toFraction());
    questions.push({ kind: 'times', step, equations, answer });
  }
  return questions;
}

export function outcomeQuestions(problem: Problem, outcome: Outcome, step: number): Question[] {
  if (!isByHand(problem, outcome) || problem.objects.length === 0) return [];
  const answer = problem.agents.flatMap((_, agent) =>
    problem.objects.map((_, object) => share(outcome.allocation, agent, object).toFraction()),
  );
  const objects = problem.objects.length;
  return [{ kind: 'outcome', step, pieces: outcome.pieces, objects, answer }];
}
