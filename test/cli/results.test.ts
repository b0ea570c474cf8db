import { expect, test } from 'vitest';
import { command, scratchFile } from '../support/command.ts';

const EXAMPLE = 'test/cases/example-1.txt';
const json = async (...args) => JSON.parse((await command(...args, '--json')).out);

test('check gives every axiom by its name in links, with a reason for each failure', async () => {
  const { axioms } = await json('check', EXAMPLE, '--mechanism', 'da-stb');
  expect(Object.keys(axioms)).toHaveLength(10);
  expect(axioms['ex-ante-stable']).toEqual({ status: 'holds' });
  expect(axioms['ordinally-fair']).toEqual({
    status: 'fails',
    reason: expect.stringMatching(/^2 and 3 tie at a.*2\/3\s<\s5\/6/),
  });
  expect((await command('check', EXAMPLE)).out).toMatch(
    /^Deferred consumption: axioms.*Ordinally fair +holds.*Sd-efficient +fails\n +Somebody gains/s,
  );
});

test('check gives no noise as a finding', async () => {
  const file = 'test/classroom/thirty-students.txt';
  const { axioms, estimate } = await json('check', file, '--mechanism', 'da-stb');
  expect(estimate.samples).toBe(10_000);
  expect(axioms['equal-treatment'].status).toBe('holds');
  expect(axioms['individually-rational'].status).toBe('none-seen');
  const equals = scratchFile('equals.txt', [...'abcdefghi'].map((x) => `${x}: North`).join('\n'));
  expect((await command('check', equals, '--mechanism', 'rsd')).out).toMatch(
    /Ordinally fair +too close to tell.*Estimated from 10,000 samples/s,
  );
});

test('draw gives a matching by name, and says what it was drawn from', async () => {
  const file = scratchFile(
    'a.txt',
    'title: Seats\nAna: South > North\nCy: North\nobjects\nNorth: Ana\nSouth (0):',
  );
  expect(await json('draw', file, '--seed', '5')).toEqual({
    seed: 5,
    mechanism: 'dc',
    matching: { Ana: ['North'], Cy: [] },
  });
  expect((await command('draw', file, '--seed', '5')).out).toBe(`Seats

Deferred consumption, drawn with seed 5
Ana  North (2nd)
Cy   nothing

1st choice: 0 · 2nd: 1 · left out: 1`);
});

test('the table rounds a long fraction and marks it, while JSON stays exact', async () => {
  const file = 'test/cases/thirty.txt';
  const { out } = await command('solve', file);
  expect(out).toMatch(/≈0\.\d{3}.*≈ marks a rounded number/s);
  expect(out).not.toMatch(/\d{5}/);
  expect((await command('solve', file, '--json')).out).toMatch(/\/\d{5}/);
});

test.each([
  [['draw', EXAMPLE], /draw needs --seed N/],
  [['draw', EXAMPLE, '--seed', '4294967296'], /--seed takes a whole number/],
  [['check'], /needs a file/],
  [['check', EXAMPLE, '--steps', '1'], /--steps is not for check/],
  [['check', EXAMPLE, '--mechanism', 'eta'], /not defined for this problem/],
])('%j is refused', async (args, message) => {
  expect(await command(...args)).toEqual({
    code: 1,
    out: '',
    error: expect.stringMatching(message),
  });
});

test('a command has its own help', async () => {
  const { out } = await command('draw', '--help');
  expect(out).toMatch(/draw FILE --seed N.*--mechanism NAME/s);
  expect(out).not.toContain('--port');
});
