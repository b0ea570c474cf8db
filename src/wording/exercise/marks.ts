import type { Kind } from '../../core/exercise/kinds.ts';
import type { Verdict } from '../../core/exercise/marking.ts';
import type { Question } from '../../core/exercise/question.ts';
import type { Fraction } from '../../core/numbers/exact.ts';
import { showNumber } from '../numbers.ts';

export const KIND_NAMES: Record<Kind, string> = {
  short: 'Ends in a few steps',
  capacity: 'Has a capacity',
  endless: 'Never ends, with one cycle',
};

export const QUESTION_NAMES: Record<Question['kind'], string> = {
  cutoff: 'Cut-off',
  losers: 'Who loses',
  send: 'Send on',
  ending: 'Ending',
  equations: 'Equations',
  times: 'Times',
  outcome: 'Outcome',
};

export const VERDICT_NAMES: Record<Verdict, string> = {
  'first-try': 'right at the first try',
  'second-try': 'right at the second try',
  missed: 'missed',
  open: 'not finished',
};

/** Marks come in halves, which a decimal gives exactly. */
export const marksText = (marks: Fraction): string => showNumber(marks, 'decimal').text;

export const marksOutOf = (marks: Fraction, most: number): string =>
  `${marksText(marks)} of ${most} ${most === 1 ? 'mark' : 'marks'}`;

export const NOT_AN_EXAM =
  'This is practice, not a secure exam: the app can solve the problem, and a hand-in can be forged.';

export const MARKING_RULE = 'A question earns 1 mark at the first try, and ½ at the second.';
