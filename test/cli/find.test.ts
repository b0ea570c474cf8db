import { expect, test } from 'vitest';
import { priorityCycle } from '../../src/core/explain/acyclic.ts';
import { solve } from '../../src/core/mechanisms/list.ts';
import { command, scratchFile } from '../support/command.ts';
import { caseText, parse } from '../support/problems.ts';

const find = (line, ...more) => command('find', ...line.split(' '), ...more);

test('finds an acyclic problem whose run never ends', async () => {
  const { code, out, error } = await find(
    '--where acyclic,endless --agents 3 --objects 2 --seconds 999',
  );
  const problem = parse(out);
  expect([code, problem.agents.length, problem.objects.length]).toEqual([0, 3, 2]);
  expect([priorityCycle(problem), solve(problem).terminates]).toEqual(['acyclic', false]);
  expect(error).toMatch(/^Found one\..*\n.*the run never ends\.\n.*In 1 of those, the priorities/);
});

test('exits 1 with how much was searched', async () => {
  const line = '--where acyclic --where endless --agents 3 --objects 2 --full-lists --seconds 999';
  const { code, out, error } = await find(line);
  expect([code, out]).toEqual([1, '']);
  expect(error).toMatch(/^None exists at this size\. Tried all 338 problems .* full lists/);
});

test('a seed gives its own problem, at the size and with the names asked for', async () => {
  const line = '--where endless --agents 6 --objects 5 --keep-size --real-names --tries 100 --seed';
  const [x, y, z] = await Promise.all(['7', '8', '7'].map((seed) => find(line, seed)));
  expect([x.out === y.out, x.out === z.out]).toEqual([false, true]);
  expect(
    parse(x.out)
      .agents.map(({ name }) => name)
      .join(),
  ).toBe('Ana,Ben,Cleo,Dev,Eva,Femi');
});

test('shrinks a file, or says why it cannot', async () => {
  const shrunk = await find(
    '--where endless --seconds 999',
    scratchFile('p.txt', caseText('twelve')),
  );
  expect(solve(parse(shrunk.out)).terminates).toBe(false);
  expect(shrunk.error).toMatch(/^Shrunk from 12 agents and 12 objects to \d agents .* can go\.$/);
  expect(await find('--where endless', scratchFile('p.txt', caseText('example-1')))).toMatchObject({
    code: 1,
    error: 'This problem does not meet the conditions: the run ends.',
  });
});

test.each([
  ['--agents 3', /needs --where/],
  ['--where ,', /at least one condition/],
  ['--where endles', /no condition "endles"\. Choose from endless, /],
  ['--where constructor', /no condition "constructor"/],
  ['--where steps', /"steps" should read steps:K/],
  ['--where steps:0', /"steps" takes a whole number from 1 to 1000/],
  ['--where endless:3', /should read endless\./],
  ['--where differs:ds', /no mechanism "ds"\. Choose from dc, /],
  ['--where fails:da:fair', /no axiom "fair"\. Choose from feasible, /],
  ['--where endless --agents 501', /"agents" takes a whole number from 1 to 500/],
  ['--where endless --seed 1e3', /"seed" takes a whole number/],
  ['--where endless --seconds 0', /"seconds" takes a number above 0/],
  ['p.txt --where endless --seed 1', /--seed is for a search/],
])('refuses %s', async (line, message) => {
  expect(await find(line)).toEqual({ code: 1, out: '', error: expect.stringMatching(message) });
});
