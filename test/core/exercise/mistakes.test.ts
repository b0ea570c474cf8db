import { expect, test } from 'vitest';
import { mistakeIn } from '../../../src/core/exercise/mistakes.ts';
import { fits } from '../../../src/core/exercise/question.ts';
import { MISTAKES } from '../../../src/wording/exercise/hints.ts';
import { exerciseUnder } from '../../support/exercise.ts';
import { caseText, parse } from '../../support/problems.ts';

const [ONE, TWO] = [caseText('example-1'), caseText('example-2')];
const SEATS = '1: a\n2: a\n3: a\nobjects\na (2):';
const RANKED = '1: a\n2: a\n3: a\n4: a\nobjects\na (2): 1 > 2 ~ 3 > 4';
const REFUSING = '1: a\n2: a\nobjects\na: 1 > none\nb:';
// At a, 1 holds [0, 1], 2 brings [1/2, 1] and 4 brings [5/6, 1].
const LATE = `1: a\n2: b > a\n3: b\n4: c > a\n${[...'56789'].map((x) => `${x}: c\n`).join('')}objects\na:\nb:\nc (5):`;
const BOSTON = '1: a > b\n2: a > b\n3: b\n4: a > b\nobjects\na:\nb (2): 1 ~ 2 ~ 4 > 3';

// The problem, the step and kind of the question, what is said, and the mistake in it.
const CASES = [
  [ONE, 1, 'losers', '0 1', 'priority-ignored'],
  [ONE, 1, 'send', '2', 'skipped-full'],
  [ONE, 1, 'send', '0', 'went-back'],
  [ONE, 2, 'losers', '1 1 0 0', 'earlier-keeps-all'],
  [ONE, 2, 'losers', '1 1 1 1', 'lost-before-cutoff'],
  [ONE, 2, 'losers', '0 0 0 1', 'kept-after-cutoff'],
  [ONE, 2, 'send', '-1', 'skipped'],
  [ONE, 3, 'cutoff', '1/2', 'equal-shares'],
  [ONE, 3, 'cutoff', '2/3', 'not-full'],
  [ONE, 3, 'losers', '0 1 0 0', 'earlier-keeps-all'],
  [ONE, 3, 'ending', 'never', 'wrong-ending'],
  [ONE, 4, 'outcome', '0 1/2 1 1/4 1/2 1/4 3/4 0 1/4', 'time-for-share'],
  [ONE, 4, 'outcome', '0 1/2 1/2 1/2 1/2 1/4 3/4 0 1/4', 'wrong-share'],
  [TWO, 4, 'cutoff', '1/2', 'priority-ignored'],
  [TWO, 4, 'losers', '0 1 0 1 1', 'priority-ignored'],
  [TWO, 5, 'equations', '0 t0 0 t0 0 t1 0 t1 t0 1', 'wrong-start'],
  [TWO, 5, 'equations', 't1 t0 0 t0 0 t1 0 t1 t0 t1', 'wrong-stop'],
  [TWO, 5, 'times', '3/4 3/8', 'unsolved'],
  [TWO, 5, 'times', '667/1000 33/100', 'rounded'],
  [SEATS, 1, 'cutoff', '1/3', 'capacity-ignored'],
  [RANKED, 1, 'losers', '0 0 0 1 0 1 0 1', 'priority-ignored'],
  [REFUSING, 1, 'losers', '0 0', 'refusal-ignored'],
  [REFUSING, 1, 'send', '1', 'unlisted'],
  [LATE, 2, 'cutoff', '7/9', 'equal-losses'],
  [LATE, 2, 'cutoff', '1', 'earlier-keeps-all'],
  [BOSTON, 2, 'losers', '0 0 0 0 1 1 0 0', 'acceptance-undone', 'probabilistic-boston'],
];

test.each(CASES)('case %#', (text, step, kind, said, mistake, procedure = 'dc') => {
  const { questions } = exerciseUnder(parse(text), procedure);
  const question = questions.find((x) => x.step === step && x.kind === kind);
  expect(fits(question, said.split(' '))).toBe(true);
  expect(mistakeIn(question, said.split(' '))).toBe(mistake);
});

test('every mistake has a case', () => {
  expect(new Set(CASES.map((row) => row[4]))).toEqual(new Set(Object.keys(MISTAKES)));
});
