import { describe, expect, test } from 'vitest';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { drawCsv } from '../../../src/formats/export/draw-csv.ts';
import { whoPrefers } from '../../../src/wording/fairness/preferences.ts';
import {
  printPins,
  printReport,
  readPins,
  readReport,
  readSeed,
  readSpot,
} from '../../../src/formats/links/fairness.ts';
import { printTyped, readTyped } from '../../../src/formats/links/typed-matrix.ts';
import { plainText } from '../../../src/wording/sentence.ts';
import { matrix } from '../../support/fairness.ts';
import { caseProblem, parse, rows } from '../../support/problems.ts';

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

  test('pins keep their meaning', () => {
    const pins = [
      { position: ratio(1, 2), favourite: 2 },
      { position: ratio(1), favourite: null },
    ];
    expect(readPins(problem, '1/2r3-1')).toEqual(pins);
    expect(printPins(pins)).toBe('1/2r3-1');
  });

  test('a position, route or seed that does not fit is the default', () => {
    expect(readSpot(problem, '3/2', '4')).toEqual({ position: ratio(0), favourite: null });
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

test('a draw is saved with a line for each agent, and names stay text', () => {
  const odd = parse('"=1+1": "x,y"\n__proto__: "x,y"\nTwo (2): z\nobjects\n"x,y":\nz (2):');
  expect(drawCsv(odd, matrix(['1 0', '0 0', '0 2']))).toBe(
    '\ufeffagent,object\r\n"\'=1+1","x,y"\r\n__proto__,\r\nTwo,z\r\nTwo,z\r\n',
  );
});

test('preferences are told by group', () => {
  const sentence = whoPrefers('agent', ['worse', 'same', 'worse'], ['A', 'B']);
  expect(plainText(problem, sentence)).toBe('1 and 3 prefer B; 2 is indifferent.');
});
