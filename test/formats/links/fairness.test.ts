import { describe, expect, test } from 'vitest';
import { whoPrefers } from '../../../src/wording/fairness/preferences.ts';
import { printReport, readReport, readSeed } from '../../../src/formats/links/fairness.ts';
import { printTyped, readTyped } from '../../../src/formats/links/typed-matrix.ts';
import { plainText } from '../../../src/wording/sentence.ts';
import { matrix } from '../../support/fairness.ts';
import { caseProblem, rows } from '../../support/problems.ts';

const problem = caseProblem('example-1');

describe('in a link', () => {
  test.each([
    ['1-3-2', [[0], [2], [1]]],
    ['2t3-1', [[1, 2], [0]]],
    ['none', []],
  ])('the report %s keeps its meaning', (text, report) => {
    expect(readReport(problem, text)).toEqual(report);
    expect(printReport(report)).toBe(text);
  });

  test.each(['', '1-1', '4', '0', '1--2', 'a'])('"%s" is no report', (text) => {
    expect(readReport(problem, text)).toBeNull();
  });

  test('a seed that does not fit is the default', () => {
    expect(['0', '4294967295', '4294967296', '-1', '1.5'].map(readSeed)).toEqual([
      0,
      4294967295,
      null,
      null,
      null,
    ]);
  });

  test('a typed matrix keeps its meaning', () => {
    const lines = ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 0'];
    expect(rows(problem, readTyped(problem, '|0,5|50%;0.25|1/2|1/4|9;3/4').allocation)).toEqual(
      lines,
    );
    expect(printTyped(problem, matrix(lines))).toBe('0|1/2|1/2;1/4|1/2|1/4;3/4|0|0');
  });
});

test('an entry that is no number is named', () => {
  expect(readTyped(problem, '0;0|1/0|x').error.message).toBe(
    'Row "2", column "b": "1/0" is not a share. Type one such as 2/3, 0.25 or 40%.',
  );
});

test('preferences are told by group', () => {
  const sentence = whoPrefers('agent', ['worse', 'same', 'worse'], ['A', 'B']);
  expect(plainText(problem, sentence)).toBe('1 and 3 prefer B; 2 is indifferent.');
});
