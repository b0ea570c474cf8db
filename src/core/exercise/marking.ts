import { type Fraction, ONE, ZERO, ratio, sum } from '../numbers/exact.ts';
import { type Mistake, mistakeIn } from './mistakes.ts';
import { type Answer, type Question, fits, isSame } from './question.ts';

/** What a student has said to one question, in order. An empty answer asks to be shown. */
export type Tries = Answer[];

/** `open` has a try left. `missed` has none, and the worked answer has been shown. */
export type Verdict = 'open' | 'first-try' | 'second-try' | 'missed';

const MOST_TRIES = 2;

export function verdictOf(question: Question, tries: Tries = []): Verdict {
  const right = tries.findIndex((answer) => isSame(answer, question.answer));
  if (right >= 0) return right === 0 ? 'first-try' : 'second-try';
  return tries.length < MOST_TRIES ? 'open' : 'missed';
}

export const MARKS: Record<Verdict, Fraction> = {
  'first-try': ONE,
  'second-try': ratio(1, 2),
  missed: ZERO,
  open: ZERO,
};

/** Whether these could be the tries at these questions, taken in order under the rules. */
export function arePossible(questions: Question[], work: Tries[]): boolean {
  if (work.length > questions.length) return false;
  return work.every((tries, at) => {
    const question = questions[at];
    const wasOpen = (k: number) => verdictOf(question, tries.slice(0, k)) === 'open';
    return (
      tries.every((x, k) => wasOpen(k) && (fits(question, x) || (k > 0 && x.length === 0))) &&
      (at === work.length - 1 || !wasOpen(tries.length))
    );
  });
}

export interface Marked {
  /** For each question: how it went, and the mistake in each wrong try. */
  results: { verdict: Verdict; mistakes: Mistake[] }[];
  /** Out of the number of questions. */
  marks: Fraction;
}

/** `work` has the tries at each question that she has reached. */
export function mark(questions: Question[], work: Tries[]): Marked {
  const results = questions.map((question, at) => ({
    verdict: verdictOf(question, work[at]),
    mistakes: (work[at] ?? [])
      .filter((answer) => answer.length > 0 && !isSame(answer, question.answer))
      .map((answer) => mistakeIn(question, answer)),
  }));
  return { results, marks: sum(results.map(({ verdict }) => MARKS[verdict])) };
}
