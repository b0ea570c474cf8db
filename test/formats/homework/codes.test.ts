import { expect, test } from 'vitest';
import {
  printAssignment,
  printHandIn,
  readAssignment,
  readHandIn,
  assignmentKey,
} from '../../../src/formats/homework/codes.ts';
import { markClass } from '../../../src/formats/homework/mark-class.ts';
import { paperFor } from '../../../src/formats/homework/paper.ts';
import { InputError } from '../../../src/formats/input-error.ts';
import { packJson } from '../../../src/formats/links/pack.ts';
import { caseText } from '../../support/problems.ts';

// Version 1, as released. Each hand-in has one question right at the second try, and one missed.
const SAMPLES = [
  {
    assignment: { title: 'Week 2', text: caseText('example-2') },
    set: 'set1x6T3Cmno3dG8uNJ7azI5EwIl8ho1C1Pyeh4S0TKsVOHHzH2JGH93vXnmF2tTHKpQ1GEm6nzEGR0QAAGE9twGWGQqzCwf6OOmwEF6j5p1fVCeANSbpHYtKRQXB0dIjHsB0dKytb0pZJh8i2sdJnf',
    handIn:
      'in1xAgTiOGI3i1smQ9IXrvhxsB0KY2cPGUNyKNzDd5GhYF8ZL6L3g190BwBZAc2mctt32H4gdJ1xackpEGarvSa96CTdLYC5rJSJPq1EuUGqP0hmxmTEDM3wYc1AVFrHLwHiDDH0b3h4gVMD64aa6f7ArNR0tZBDhQ62M6ybaUREDkHV4A70epzOrU5i0H5uHIfaAJio0YVcsT7DZyEiSsEmgy11A0pqbc982KiojTlHpZB2PZ7kyFEQf6r8F3EdEd7N1VRIHk0idNBooZp990r0JZdp0Y3EBD1Hp5EiLFAo6gcgVGGkwsm8BQ95QVt0L76FC',
    marks: '16.5 of 18',
  },
  {
    assignment: { title: 'Week 3', kind: 'capacity' },
    set: 'set1xCxFagTEFDeyh7q0mKh5UM3ecVbnmFdUzn1OB7VPaGR3sTGrww04gfFC431cKD7',
    handIn:
      'in1xCxFjJa2FbAFgI1FVrYi7e6Vxn0On5XnrXb85zmtHCS6Z20cSkFRksBv91RHD76R5gOF4p3BGHJ3GT5eNlBJHDFyrATMHq7iBPWC9orutO8B0cN8i7sFCylj9z5EZIDCHqOmn9HGBLdRKA48QLZgBXYlDwC0OvKxblCDSe2W0AC3tOF22AJogzqFq3AZIT5VTv2Pt2fivf4I7NkEtTY9qYhBYR00000003HAq9Q',
    marks: '12.5 of 14',
  },
];

test.each(SAMPLES)('version 1 of $assignment.title opens, with the same marks', (sample) => {
  expect(readAssignment(sample.set)).toEqual(sample.assignment);
  const { books, notices } = markClass([{ name: 'file', text: `#homework=${sample.handIn}` }]);
  const [{ name, marks, results }] = books[0].students;
  expect([notices, name, `${marks} of ${results.length}`]).toEqual([
    [],
    'José Núñez',
    sample.marks,
  ]);
});

test('what is printed reads back, and a code cut or changed anywhere is refused', () => {
  const handIn = readHandIn(SAMPLES[1].handIn);
  const code = printHandIn(handIn);
  expect(readHandIn(code)).toEqual(handIn);
  expect(readAssignment(printAssignment(handIn.assignment))).toEqual(handIn.assignment);
  for (let at = 0; at < code.length; at++) {
    const changed = code.slice(0, at) + (code[at] === 'Q' ? 'R' : 'Q') + code.slice(at + 1);
    expect(() => readHandIn(changed)).toThrow(/damaged/);
    expect(() => readHandIn(code.slice(0, at))).toThrow(/damaged/);
  }
  expect(() => readHandIn(code.replace('in1x', 'in2x'))).toThrow(/newer release/);
});

test('an intact code of the wrong shape is refused', () => {
  const good = readHandIn(SAMPLES[1].handIn);
  const changes = [
    { name: ' ' },
    { name: 'x'.repeat(81) },
    { work: [[[1]]] },
    { work: 'all' },
    { assignment: null },
    { assignment: { title: '', kind: 'constructor' } },
  ];
  for (const json of [null, 3, ...changes.map((change) => ({ ...good, ...change }))]) {
    expect(() => readHandIn(`in1x${packJson(json)}`)).toThrow(InputError);
  }
});

test('a problem that cannot be set is refused with the cause', () => {
  const setting = (text) => () => paperFor({ title: '', text }, 'Ana');
  expect(setting(caseText('thirty'))).toThrow('at most 12 agents and 8 objects');
  expect(setting('1: a ~ b')).toThrow('strict preferences');
});

test('an assignment cut to its first steps asks about those, the ending and the outcome', () => {
  const whole = { title: '', text: caseText('example-1') };
  const cut = readAssignment(
    'set1x2q2vJei3dFYiJ83pqNwYcInKwjdJCGnbqEb1FJOxYb0C92VGIDfm6rxqBrAxF6FEFrsiL70JDUxSABHWEJ9pInPbXA5DaRJcfrGWdbnd61mVfhqk7uDNH587yu2W301BArTsmEjwxvEG4BcsH4',
  );
  expect(cut).toEqual({ ...whole, steps: 1 });
  expect(assignmentKey(cut)).not.toBe(assignmentKey(whole));
  const { questions } = paperFor(cut, '');
  expect(questions.map(({ kind }) => kind).join(' ')).toBe(
    'losers send ending equations times outcome',
  );
  expect(questions[2].answer).toEqual(['later']);
  expect(() => readAssignment(printAssignment({ ...whole, steps: 0 }))).toThrow('damaged');
});
