import { expect, test } from 'vitest';
import { report } from '../../src/cli/report.ts';
import { command, scratchFile } from '../support/command.ts';
import { caseAnswer, caseNames, parse } from '../support/problems.ts';

const EXAMPLE = 'test/cases/example-1.txt';
const unordered = (steps) =>
  steps.map(({ assignment, rejections }) => ({ assignment, rejections: new Set(rejections) }));

test.each(caseNames)('solve --json gives the known answer to %s', async (name) => {
  const answer = caseAnswer(name);
  const count = String(answer.steps.length);
  const { code, out } = await command(
    'solve',
    `test/cases/${name}.txt`,
    '--json',
    '--steps',
    count,
  );
  const printed = JSON.parse(out);
  expect(code).toBe(0);
  expect({ ...printed, steps: unordered(printed.steps) }).toEqual({
    mechanism: 'dc',
    ...answer,
    steps: unordered(answer.steps),
  });
});

test('there are no steps by default, and none past the end', async () => {
  const steps = async (...flags) =>
    JSON.parse((await command('solve', EXAMPLE, '--json', ...flags)).out).steps;
  expect(await steps()).toEqual([]);
  expect(await steps('--steps', '99')).toHaveLength(4);
});

test('the table shows the steps and the outcome', async () => {
  expect((await command('solve', EXAMPLE, '--steps', '1')).out).toBe(`Step 1
   a  b  c
1  1  0  0
2  0  1  0
3  1  0  0
a rejects 1 from 0 to 1.

Deferred consumption: outcome
     a    b    c
1    0  1/2  1/2
2  1/4  1/2  1/4
3  3/4    0  1/4
The run ends.`);
});

test('a matrix too wide for a terminal becomes a list', async () => {
  const long = 'x'.repeat(120);
  const { out } = await command('solve', scratchFile('wide.txt', `Ana: ${long}\nBen:`));
  expect(out).toContain(`Ana  ${long}: 1\nBen  nothing`);
});

test('an estimate is marked, with its error', () => {
  const estimate = { samples: 3000, seed: 7, standardError: 0.0086 };
  const solution = { mechanism: 'dc', allocation: { 1: { a: '1/3' } }, estimate };
  expect(report(parse('1: a'), solution, [])).toMatch(
    /estimated outcome.*≈0\.333.*3,000 samples with seed 7.*standard error is 0\.0086/s,
  );
});

test('__proto__ is a name, and control codes do not reach the terminal', async () => {
  const file = scratchFile('names.txt', '__proto__: __proto__\nb\u001b: constructor');
  expect((await command('solve', file, '--json')).out.replace(/\s/g, '')).toContain(
    '"__proto__":{"__proto__":"1"}',
  );
  expect((await command('solve', file)).out).not.toContain('\u001b');
});

test('warnings go to standard error', async () => {
  const { code, out, error } = await command('solve', scratchFile('a.txt', '1: a > a'), '--json');
  expect([code, JSON.parse(out).allocation]).toEqual([0, { 1: { a: '1' } }]);
  expect(error).toMatch(/^Warning: Line 1, column 8: 1 lists "a" again/);
});

test.each([
  ['1: a >', /Line 1, column 6: a name is missing/],
  ['1: a ~ b', /not defined for this problem, because agent 1 has a tie/],
])('%s exits 1 with a message', async (text, message) => {
  const result = await command('solve', scratchFile('bad.txt', text));
  expect(result).toEqual({ code: 1, out: '', error: expect.stringMatching(message) });
});

test.each([
  [['solve'], /needs a file/],
  [['solve', 'no-such-file.txt'], /Cannot read no-such-file.txt/],
  [['solve', EXAMPLE, '--mechanism', 'x'], /no mechanism "x". Choose from dc/],
  [['solve', EXAMPLE, '--steps', '1.5'], /--steps takes a whole number/],
  [['solve', EXAMPLE, '--port', '1'], /--port is not for solve/],
  [['--json'], /--json needs solve/],
  [['--port', '70000'], /from 0 to 65535/],
  [['--colour'], /Unknown option '--colour'/],
  [['slove'], /no command "slove"/],
])('%j is refused', async (args, message) => {
  expect(await command(...args)).toEqual({
    code: 1,
    out: '',
    error: expect.stringMatching(message),
  });
});

test('--help and --version', async () => {
  expect((await command('--help')).out).toMatch(/solve FILE.*dc +Deferred consumption/s);
  expect((await command('--version')).out).toMatch(/^\d+\.\d+\.\d+$/);
});

const FIXTURES = 'test/fixtures/import';
const allocation = async (...args) =>
  JSON.parse((await command('solve', ...args, '--json')).out).allocation;

test('tables, sheets and text give one outcome', async () => {
  const expected = { Ana: { South: '1' }, 'Li, Ben': { South: '1' }, 'Zoë O’Neil': { North: '1' } };
  const sheets = [
    '--sheet',
    'form responses',
    '--objects-sheet',
    'Priorities',
    '--ignore-sheet',
    'Read me',
  ];
  expect(await allocation(`${FIXTURES}/problem.txt`)).toEqual(expected);
  expect(await allocation(`${FIXTURES}/form.csv`, `${FIXTURES}/schools.csv`)).toEqual(expected);
  expect(await allocation(`${FIXTURES}/workbook.xlsx`, ...sheets)).toEqual(expected);
});

test('flags correct the columns of both tables', async () => {
  const agents = scratchFile('x.csv', 'x,y,z\nb,a,Ana\nb,a,Ben');
  const objects = scratchFile('y.csv', 'a,9,1,Ben\nb,9,1,Ana');
  const flags = `--sheet x.csv --shape rows --header-row 1 --name-columns z --columns 2-1
    --objects-header-row 0 --objects-name-columns 1 --capacity-column 3 --objects-columns 4`;
  expect(await allocation(agents, objects, ...flags.split(/\s+/))).toEqual({
    Ana: { b: '1' },
    Ben: { a: '1' },
  });
});

test('an ambiguity names the flag that settles it', async () => {
  const file = scratchFile('grid.csv', 'name,a,b\nAna,3,8');
  expect((await command('solve', file)).error).toMatch('Use --numbers ranks|scores.');
  expect(await allocation(file, '--numbers', 'scores')).toEqual({ Ana: { b: '1' } });
});

test('a padded PrefLib file is solved once its last ties are dropped', async () => {
  const file = `${FIXTURES}/current.toc`;
  expect((await command('solve', file)).error).toMatch('add --last-tie-unacceptable');
  const games = { 'Games: an introduction': '1' };
  expect(await allocation(file, '--last-tie-unacceptable', '--capacity', '2')).toEqual({
    1: games,
    2: games,
    3: { 'Art, modern': '1' },
  });
});
