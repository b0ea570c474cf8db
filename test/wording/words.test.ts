import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { toMarket } from '../../src/core/market.ts';
import { narrate } from '../../src/wording/narration.ts';
import { plainText } from '../../src/wording/sentence.ts';
import { explainShare } from '../../src/wording/shares.ts';
import { caseProblem, parse, problems } from '../support/problems.ts';

const words = (problem, ...sentences) =>
  sentences
    .map((x) => plainText(problem, x))
    .join(' ')
    .replaceAll('\u00a0', ' ');
const told = (problem, number, beat, procedure = 'dc') =>
  words(
    problem,
    ...narrate(problem, trace(toMarket(problem), procedure).step(number), beat, procedure),
  );

test('the narration of Example 2 gives each reason', () => {
  const problem = caseProblem('example-2');
  expect(told(problem, 1, 'choose')).toBe(
    'At a, 3 has higher priority and takes all of it: 1 loses [0, 1].',
  );
  expect(told(problem, 4, 'choose')).toBe(
    'b serves 3 first. 1 and 2 tie for the rest and are cut off at 3/8, each losing [3/8, 1/2].',
  );
  expect(told(problem, 40, 'propose')).toContain('3 lost 1/2^38 at a');
});

test('the narration covers refusals, no capacity, the outside option and final acceptance', () => {
  const problem = parse('1: a\n2: z\nobjects\na: none\nz (0):');
  expect(told(problem, 1, 'choose')).toBe(
    '1 is not acceptable to a, losing [0, 1]. z has no capacity: 2 loses [0, 1].',
  );
  expect(told(problem, 2, 'propose')).toContain('the outside option');
  expect(told(caseProblem('example-1'), 2, 'choose', 'probabilistic-boston')).toBe(
    'b is already given out: 1 loses [0, 1].',
  );
});

test('a share is explained by who has the rest', () => {
  const problem = caseProblem('example-2');
  const { hers, rest } = explainShare(problem, outcomeOf(toMarket(problem)), 1, 1);
  expect(words(problem, hers, ...rest)).toBe(
    'b is the first choice of 2, so she turns to it at time 0. It cuts off her class at 1/3. ' +
      'By higher priority: 3 has 1/3. Tied with her, so first come, first served: 1 has 1/3.',
  );
});

test('every beat and share of any problem can be told with no gap in its words', () => {
  fc.assert(
    fc.property(problems(), fc.constantFrom('dc', 'probabilistic-boston'), (problem, procedure) => {
      const market = toMarket(problem);
      const { hers, rest } = explainShare(problem, outcomeOf(market), 0, 0);
      const sentences = [hers, ...rest];
      for (const number of [1, 2, 3, 5]) {
        const step = trace(market, procedure).step(number);
        for (const beat of ['propose', 'choose']) {
          sentences.push(...narrate(problem, step, beat, procedure));
        }
      }
      for (const sentence of sentences)
        expect(words(problem, sentence)).not.toMatch(/undefined|NaN|^\s|\s\s/);
    }),
  );
});
