import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { caseAnswer, caseText } from '../support/problems.ts';

const { DomainError, mechanisms, parseProblem, readProblem, solve, steps } = library;

test('the exports that users rely on', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'Ambiguity DomainError InputError SearchError axioms check draw find lottery mechanisms parseProblem printJson printProblem readProblem shrink solve steps',
  );
});

test('an endless run is stepped lazily, and solved', async () => {
  const { problem } = await readProblem(caseText('example-2'));
  const answer = caseAnswer('example-2');
  const [first, second] = steps(problem);
  expect([first, second]).toMatchObject(
    answer.steps.slice(0, 2).map(({ assignment }) => ({ assignment })),
  );
  expect([...steps(problem, 30)]).toHaveLength(30);
  expect(solve(problem)).toEqual({
    mechanism: 'dc',
    allocation: answer.allocation,
    terminates: false,
  });
});

test('every mechanism is reached by its name', () => {
  const { problem } = parseProblem('1: a > b\n2: b > a');
  for (const { name } of mechanisms) {
    expect(solve(problem, { mechanism: name }).mechanism).toBe(name);
  }
});

test('ties in preferences are outside the domain of DC', () => {
  const { problem } = parseProblem('1: a ~ b');
  expect(() => solve(problem)).toThrow(DomainError);
  expect(() => [...steps(problem, 1)]).toThrow(DomainError);
});
