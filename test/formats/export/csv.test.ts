import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/lists.ts';
import { ONE, ratio } from '../../../src/core/numbers/exact.ts';
import { matrixCsv, problemCsv, readsBack } from '../../../src/formats/export/csv.ts';
import { readProblem } from '../../../src/formats/read/read.ts';
import { caseNames, caseProblem, parse, problems } from '../../support/problems.ts';
import { AWKWARD, ESTIMATE, matrixOf, rowOf } from './support.ts';

const PLAIN = { shape: 'grid', decimals: false, asText: false };
const cells = (csv) => Papa.parse(csv.replace(/\r\n$/, ''), { delimiter: ',' }).data;
const lines = (csv) => csv.split('\r\n').slice(0, -1);

async function expectRoundTrip(problem) {
  for (const asText of [false, true]) {
    const read = await readProblem({ name: 'x.csv', data: `\ufeff${problemCsv(problem, asText)}` });
    expect(read.problem).toEqual({ ...problem, title: '' });
  }
}

test('a problem is a table of agents over a table of objects', () => {
  expect(lines(problemCsv(caseProblem('example-1'), false))).toEqual([
    'Agent,Choice 1,Choice 2,Choice 3',
    '1,a,b,c',
    '2,b,a,c',
    '3,a,c,b',
    '',
    'Object,Capacity,Priority 1,Priority 2',
    'a,1,2 ~ 3,1',
    'b,1,3,1 ~ 2',
    'c,1,1 ~ 2,3',
  ]);
});

test.each(caseNames)('%s imports again', (name) => expectRoundTrip(caseProblem(name)));

test('random problems import again', () =>
  fc.assert(fc.asyncProperty(problems(), expectRoundTrip)));

test('awkward names, demands and tied preferences import again', async () => {
  await expectRoundTrip(AWKWARD);
  await expectRoundTrip(parse('"Li, Ben": "North, East"\n__proto__: "say ""x""; y"\n007:'));
  await expectRoundTrip(parse('Ana (2): a ~ b > c\nBen: c'));
});

test('a table that would be read as another problem is noticed', () => {
  const check = (problem) => readsBack(problemCsv(problem, false), problem);
  expect(check(AWKWARD)).toBe(true);
  expect(check(parse('1: "x ~ y" > z'))).toBe(false);
  expect(check(parse('1: "none" > z'))).toBe(false);
  expect(check(parse('1: NA > z'))).toBe(false);
});

test('a matrix is exact, as a grid or a list', () => {
  const matrix = matrixOf(caseProblem('example-1'));
  expect(lines(matrixCsv(matrix, PLAIN))).toEqual([
    'Agent,a,b,c',
    '1,0,1/2,1/2',
    '2,1/4,1/2,1/4',
    '3,3/4,0,1/4',
  ]);
  const list = lines(matrixCsv(matrix, { ...PLAIN, shape: 'list' }));
  expect(list.slice(0, 3)).toEqual(['Agent,Object,Share', '1,b,1/2', '1,c,1/2']);
  expect(list).toHaveLength(8);
  expect(matrixCsv(rowOf(ratio(1n, 7n ** 90n)), PLAIN)).toContain(`,1/${7n ** 90n}\r\n`);
});

test('cells can be kept from becoming dates, and whole numbers stay numbers', () => {
  const matrix = { ...rowOf(ratio(1, 2), ONE, ONE), objects: ['MAR1', '007', '12'] };
  expect(cells(matrixCsv(matrix, { ...PLAIN, asText: true }))).toEqual([
    ['Agent', '="MAR1"', '="007"', '12'],
    ['1', '="1/2"', '1', '1'],
  ]);
});

test('no name becomes a formula or leaves its cell', () => {
  const name = fc.string({ unit: fc.constantFrom(...'=+-@",;\t 1a&'), minLength: 1 });
  fc.assert(
    fc.property(name, fc.boolean(), (text, asText) => {
      const [, row] = cells(matrixCsv({ ...rowOf(ONE), agents: [text] }, { ...PLAIN, asText }));
      expect(row).toHaveLength(2);
      expect([text, `'${text}`, `="${text}"`]).toContain(row[0]);
      if (!/^="[^"]*"$/.test(row[0]) || row[0] === text) expect(row[0]).not.toMatch(/^\s*[-=+@]/);
    }),
  );
});

test('the heading says when decimals are rounded or estimated', () => {
  const decimals = { ...PLAIN, decimals: true };
  expect(lines(matrixCsv(rowOf(ratio(1, 8), ratio(10), ratio(0)), decimals))).toEqual([
    'Agent,o1,o2,o3',
    '1,0.125,10,0',
  ]);
  expect(lines(matrixCsv(rowOf(ratio(2, 3)), decimals))).toEqual([
    'Agent (rounded to 12 places),o1',
    '1,0.666666666667',
  ]);
  const [head, row] = cells(matrixCsv({ ...rowOf(ratio(667, 2000)), estimate: ESTIMATE }, PLAIN));
  expect(head[0]).toMatch(/Estimated from 2000 samples with seed 7.* 0\.011\./);
  expect(row).toEqual(['1', '0.3335']);
});

test('a grid that is too large is refused, and its list is not', () => {
  const [agents, objects] = [3000, 1000].map((count) => range(count).map(String));
  const matrix = { title: '', agents, objects, allocation: agents.map(() => new Map([[5, ONE]])) };
  expect(() => matrixCsv(matrix, PLAIN)).toThrow('limit of 2,000,000 cells');
  expect(lines(matrixCsv(matrix, { ...PLAIN, shape: 'list' }))).toHaveLength(3001);
});
