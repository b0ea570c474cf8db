import { expect, test } from 'vitest';
import { range } from '../../src/core/lists.ts';
import { complaint, csv, workbook } from '../support/reading.ts';

const MB = 1_000_000;
const many = (count, make, between = '\n') => range(count).map(make).join(between);

test.each([
  ['text', (count) => many(count, (i) => `${i}: a`)],
  ['a table', (count) => `name,1st\n${many(count, (i) => `${i},a`)}`],
  ['JSON', (count) => `{${many(count, (i) => `"${i}": ["a"]`, ',')}}`],
  ['PrefLib', (count) => `# NUMBER ALTERNATIVES: 1\n${count}: 1`],
])('%s may hold 20,000 agents and no more', async (_, withAgents) => {
  expect(await complaint(withAgents(20_000))).toBe(null);
  expect(await complaint(withAgents(20_001))).toMatch('limit of 20,000 agents');
});

test('1,000 objects and no more', async () => {
  const withObjects = (count) => `1: ${many(count, String, ' > ')}`;
  expect(await complaint(withObjects(1000))).toBe(null);
  expect(await complaint(withObjects(1001))).toMatch('limit of 1,000 objects');
});

test('2 million list entries and no more', async () => {
  const full = `# NUMBER ALTERNATIVES: 1000\n2000: {${many(1000, (i) => i + 1, ',')}}`;
  expect(await complaint(full)).toBe(null);
  expect(await complaint(`${full}\n1: 1`)).toMatch(/Line 3.*limit of 2 million list entries/);
});

test('20 MB and no more, counted in bytes', async () => {
  const comment = '1: a #'.padEnd(20 * MB, 'x');
  expect(await complaint(comment)).toBe(null);
  expect(await complaint(`${comment.slice(0, -1)}é`)).toMatch('limit of 20 MB');
  expect(await complaint(new Uint8Array(20 * MB + 1))).toMatch('limit of 20 MB');
});

test.each([
  ['# NUMBER ALTERNATIVES: 2\n1000000000: 1,2', '20,000 agents'],
  ['# NUMBER ALTERNATIVES: 1000000000\n1: 1', '1,000 objects'],
  ['1000000000\n1,a\n', '1,000 objects'],
  ['1\n1,a\n1,1,1\n1000000000,1', '20,000 agents'],
])('a PrefLib count of a billion is refused: %j', async (text, limit) => {
  expect(await complaint(text)).toMatch(`limit of ${limit}`);
});

test('a small workbook cannot grow past the limits', async () => {
  const corner = '<row r="900000"><c r="XFD900000"><v>1</v></c></row>';
  expect(await complaint(workbook(' '.repeat(20 * MB)))).toMatch(/unpacked.*limit of 20 MB/);
  expect(await complaint(workbook(corner))).toMatch('limit of 25 million cells');
});

test.each([
  ['a name', (long) => `1: ${long}`, '500 characters for a name'],
  ['a quoted name', (long) => `"${long}": a`, '500 characters for a name'],
  ['a title', (long) => `title: "${long}"\n1: a`, '1,000 characters for a title'],
  ['a cell', (long) => csv(`name,1st\nAna,${long}`), '500 characters for a name'],
  ['a JSON string', (long) => `{"1": ["${long}"]}`, '500 characters for a name'],
])('%s of 19 MB is refused, and overflows nothing', async (_, around, limit) => {
  expect(await complaint(around(`学${'x'.repeat(19 * MB)}`))).toMatch(limit);
});

test('a dictionary with too many keys is refused at the first one too many', async () => {
  const keys = `{\n${many(200_000, () => 'a: 1', ',\n')}}`;
  expect(await complaint(keys)).toMatch(/^Line 20002, column 1: .*limit of 20,000 agents/);
});

test('the names in tied cells count against the limit of entries', async () => {
  const tie = many(1000, (i) => i, ' ~ ');
  const rows = many(2001, (i) => `s${i},${tie}`);
  expect(await complaint(csv(`name,1st\n${rows}`))).toMatch(/B2002.*2 million list entries/);
});
