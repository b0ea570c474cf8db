import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveByName } from '../../../src/library/solve.ts';
import { parseProblem } from '../../../src/formats/text/parse.ts';
import { printProblem } from '../../../src/formats/text/print.ts';
import { parse } from '../../support/problems.ts';
import { complaint, hostileProblems, hostileText, lists, read } from '../../support/reading.ts';

const PLAIN = 'agents\n1: a > b ~ c\n2: b\nobjects\na (2): 1 ~ 2\nb: 2 > none\nc:';

test('text gives the problem that it spells', () => {
  expect(parse(`# A comment\ntitle: Two schools # another\n\n${PLAIN}`)).toEqual({
    title: 'Two schools',
    agents: [
      { name: '1', demand: 1, preferences: [[0], [1, 2]] },
      { name: '2', demand: 1, preferences: [[1]] },
    ],
    objects: [
      { name: 'a', capacity: 2, priorities: [[0, 1]], acceptsUnlisted: true },
      { name: 'b', capacity: 1, priorities: [[1]], acceptsUnlisted: false },
      { name: 'c', capacity: 1, priorities: [], acceptsUnlisted: true },
    ],
  });
});

test.each([
  ...[
    'a ≻ b ∼ c',
    'a>b=c',
    'a, b ~ c',
    'a, {b, c}',
    'a > {b ~ c},',
    '{a} > {b} ~ {c}',
    '$a \\succ b \\sim c$',
    'a \\succ_1 b \\sim_{1} c \\\\',
    'a\\,\\succ\\,\\{b, c\\}',
    '\u00a0a\u00a0>\tb\u2009~\u200bc',
    '“a” > „b“ ~ "c”',
    'A > B ~ C.',
    'a ＞ b ～ c',
    'a > b ~ c > none',
    'a > b ~ c # a > b',
  ].map((list) => ['a > b ~ c', list]),
  ['agents', 'STUDENTS:'],
  ['agents', '\ufeff Preferences '],
  ['agents\n', ''],
  ['objects', 'Schools'],
  ['objects', 'priorities: # highest first'],
  ['a (2):', '"a"（2）：'],
  ['a (2)', 'a( 2.0 )'],
  ['none', 'NONE > 1'],
  ['none', '∅'],
  ['none', '\\emptyset'],
  ...['\r\n', '\r', '\n\n', '\u2028', '\u0085', '\v'].map((end) => ['\n', end]),
])('%j may be written %j', async (plain, spelling) => {
  const text = PLAIN.replaceAll(plain, () => spelling);
  expect(parse(text)).toEqual(parse(PLAIN));
  expect(await read(text)).toEqual(parse(PLAIN));
});

test('a tie before braces is no assignment', async () => {
  expect(lists(await read('Ana: a = {b, c}'))).toBe('Ana: a ~ b ~ c');
});

test('names hold spaces, any script, subscripts and quoted separators', () => {
  expect(lists(parse('Ben  Li: 北京 > "a, ""b""" > c_{10} > "none"\n__proto__: __proto__'))).toBe(
    'Ben Li: 北京 > a, "b" > c_10 > none / __proto__: __proto__',
  );
});

test.each([
  ['1 a > b', 1, 1, 'a colon must follow the name'],
  [': a', 1, 1, 'a name must come before'],
  ['1: a\n\n2: a > > b', 3, 8, 'a name is missing before ">"'],
  ['1: a ~', 1, 6, 'a name is missing after "~"'],
  ['1: a < b', 1, 6, '"<" has no meaning'],
  ['1: a \\succeq b', 1, 6, 'has no meaning'],
  ['1: a; b', 1, 5, '";" has no meaning'],
  ['1: "a', 1, 4, 'never closed'],
  ['1: "a" b', 1, 8, '> or ~ is missing before "b"'],
  ['1: {a, b', 1, 4, 'never closed'],
  ['1: a}', 1, 5, 'closes no {'],
  ['1: {a > b}', 1, 7, 'cannot stand between'],
  ['1: {a, {b}}', 1, 8, 'inside another'],
  ['1: a: b', 1, 5, 'one colon'],
  ['Li, Ben: a', 1, 3, 'out of place before the colon'],
  ['1: a ~ none', 1, 8, '"none" cannot be part of a tie'],
  ['1: a\r\n1: b', 2, 1, 'two agents are named "1". The first: Line 1'],
  ['1: Nroth\nobjects\nSouth:\nNorth:', 1, 4, 'no object "Nroth". Did you mean "North"?'],
  ['Ana: a\nBen: a\nobjects\na: Ana > Benn', 4, 10, 'no agent "Benn". Did you mean "Ben"?'],
  ['1: North\nobjects\nNorth (2 seats):', 1, 4, 'only the number in the brackets: North (2)'],
  ['1: ab\nobjects\nAb:\naB:', 1, 4, 'could be "Ab" or "aB"'],
  ['1: a\nobjects\na (-1):', 3, 4, 'a capacity is a whole number from 0 up, not "-1"'],
  ['1: a\nobjects\na (1.5):', 3, 4, 'not "1.5"'],
  ['1: a\nobjects\na (1,5):', 3, 4, 'not "1,5"'],
  ['1: a\nobjects\n"a" (1/2):', 3, 6, 'not "1/2"'],
  ['1 (0): a', 1, 4, 'a demand is a whole number from 1 up'],
  ['# nothing', 1, 1, 'there are no agents'],
])('%j is refused at line %i, column %i', (text, line, column, reason) => {
  expect(() => parse(text)).toThrow(
    expect.objectContaining({ place: { line, column }, reason: expect.stringContaining(reason) }),
  );
});

test.each([
  ['1: a > b > a', '1: a > b', 'Line 1, column 12: 1 lists "a" again; the first is kept.'],
  ['1: a\n2: A', '1: a / 2: a', 'Line 2, column 4: "A" is read as "a".'],
  ['1: a b', '1: a b', 'Line 1, column 4: "a b" is read as one object. Write > between objects.'],
])('%j is read with a warning', (text, expected, warning) => {
  const { problem, warnings } = parseProblem(text);
  expect([lists(problem), warnings]).toEqual([expected, [warning]]);
});

test.each([
  ['no priorities', '1: a\n2: a', { 1: { a: '1/2' }, 2: { a: '1/2' } }],
  ['capacity 0', '1: a > b\nobjects\na (0):\nb:', { 1: { b: '1' } }],
  ['more agents than seats', '1: a\n2: a\nobjects\na: 2', { 1: {}, 2: { a: '1' } }],
  ['more seats than agents', '1: a\nobjects\na (5):\nb:', { 1: { a: '1' } }],
  ['an empty list', '1:\n2: a', { 1: {}, 2: { a: '1' } }],
  ['a ranked agent who did not apply', '1: a\n2:\nobjects\na: 2 > 1', { 1: { a: '1' }, 2: {} }],
  ['a gap between choices', '1: a,, b\nobjects\na (0):\nb:', { 1: { b: '1' } }],
])('a problem with %s is solved', (_, text, allocation) => {
  expect(solveByName(parse(text)).allocation).toEqual(allocation);
});

test('printed text reads back the same, whatever the names and the title', () => {
  fc.assert(
    fc.property(hostileProblems, (problem) => {
      expect(parseProblem(printProblem(problem))).toEqual({ problem, warnings: [] });
    }),
    { numRuns: 600 },
  );
});

test.each([
  ['Ana: [a, [b, \'c d\']] # [x]\nBen: ["b"]\nCy: []', 'Ana: a > b ~ c d / Ben: b / Cy:'],
  ['Ana: [a] > [b]\nBen: [b]', 'Ana: [a] > [b] / Ben: [b]'],
  ['---\nAna: [a, b]', 'Ana: a > b'],
  ['Ana: [a], [b]', 'Ana: [a] > [b]'],
])('brackets hold a list, unless they are part of a name: %j', (text, expected) => {
  expect(lists(parse(text))).toBe(expected);
});

test.each([
  ['Nroth', 'North'],
  ['Sout', 'South'],
  ['Old', 'Old Harbour'],
  ['Zebra', null],
  ['Room 7', null],
  ['x', null],
])('for %s the nearest name is %s', async (name, nearest) => {
  const message = await complaint(`1: ${name}\nobjects\nNorth:\nSouth:\nOld Harbour:\nRoom 1:\ny:`);
  expect(/Did you mean "(.*)"/.exec(message)?.[1] ?? null).toBe(nearest);
});

test('a plain list gives what its tokens give', () => {
  const piece = fc.constantFrom('a', 'b c', 'none', ' ', ' ', '>', '~', ',', ' > ', ' ~ ');
  const outcome = (text) => {
    try {
      return parseProblem(text);
    } catch (error) {
      return error.message;
    }
  };
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      // A comment takes a line off the quick way.
      const text = `1:${pieces.join('')}`;
      expect(outcome(text)).toEqual(outcome(`${text}#`));
    }),
    { numRuns: 600 },
  );
});

test('no text throws anything but an InputError', async () => {
  const lines = hostileText(['\n', '\r', '\n1: ', '\nobjects\n', ' > ', 'title: '], 25);
  await fc.assert(
    fc.asyncProperty(fc.oneof(lines, fc.string({ unit: 'binary' })), async (text) => {
      expect((await complaint(text, { format: 'text' })) ?? 'Line').toMatch(/^(Line|The input)/);
    }),
    { numRuns: 800 },
  );
});
