import { readFileSync } from 'node:fs';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { checkByName } from '../../src/library/check.ts';
import { DomainError } from '../../src/library/domain.ts';
import { drawByName, lotteryByName } from '../../src/library/lottery.ts';
import { solveByName } from '../../src/library/solve.ts';
import { caseProblem, parse } from '../support/problems.ts';

const read = (path) => readFileSync(`test/${path}`, 'utf8');

// Made by the first release. Each agent's object is given by its place, or - if she has none.
test.each(JSON.parse(read('fixtures/released-draws.json')))(
  'seeds keep their draws of $mechanism on $file',
  ({ file, mechanism, draws }) => {
    const problem = parse(read(`${file}.txt`));
    const placeOf = (name) => problem.objects.findIndex((object) => object.name === name) + 1;
    for (const [seed, expected] of Object.entries(draws)) {
      const { matching } = drawByName(problem, { mechanism, seed: Number(seed) });
      const places = problem.agents.map(({ name }) => matching[name].map(placeOf).join('+') || '-');
      expect(places.join(' ')).toBe(expected);
    }
  },
);

test('the lottery adds up to the outcome, by name', () => {
  const problem = parse(read('classroom/six-pupils.txt'));
  const total = {};
  for (const { chance, matching } of lotteryByName(problem).matchings) {
    for (const [agent, objects] of Object.entries(matching)) {
      total[agent] ??= {};
      for (const a of objects)
        total[agent][a] = new Fraction(chance).add(total[agent][a] ?? 0).toFraction();
    }
  }
  expect(total).toEqual(solveByName(problem).allocation);
});

test('an agent who demands several gets a list, best first', () => {
  const problem = parse('__proto__ (3): b > a\nCy:\nobjects\na (2):\nb:');
  const { matching } = drawByName(problem, { mechanism: 'ps-heo', seed: 1 });
  expect(Object.entries(matching)).toEqual([
    ['__proto__', ['b', 'a', 'a']],
    ['Cy', []],
  ]);
});

test.each([undefined, {}, { seed: -1 }, { seed: 1.5 }, { seed: 2 ** 32 }])(
  'a draw with %j is refused',
  (options) => expect(() => drawByName(caseProblem('example-1'), options)).toThrow(DomainError),
);

test('an axiom that does not hold has a reason', () => {
  const { axioms } = checkByName(parse('1: a ~ b\n2: a'), { mechanism: 'eps' });
  expect(axioms['sd-efficient']).toEqual({ status: 'holds' });
  expect(axioms['agent-optimal']).toEqual({
    status: 'not-defined',
    reason: expect.stringContaining('has a tie'),
  });
});
