import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnSums, rowSum } from '../../../src/core/allocation.ts';
import { join, meet } from '../../../src/core/fairness/lattice/order.ts';
import { pointOn, route } from '../../../src/core/fairness/lattice/route.ts';
import {
  allFind,
  conflictingInterests,
  interestsIn,
  latticeProperty,
  ruralHospitals,
  twoSidedEfficiency,
} from '../../../src/core/fairness/lattice/theorem.ts';
import { toAllocation } from '../../../src/core/schedule.ts';
import { range } from '../../../src/core/lists.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { seeded } from '../../../src/core/numbers/seeded.ts';
import { STATEMENTS, againstBest, checkedWords, ofUnique } from '../../../src/wording/lattice.ts';
import { plainText } from '../../../src/wording/sentence.ts';
import { classOf, isFairByDefinition, sameAllocation } from '../../support/definitions.ts';
import { matrix } from '../../support/fairness.ts';
import {
  axesOf,
  example,
  hasManyFair,
  latticeOf,
  problemsWithPlanes,
  problemsWithRoom,
} from '../../support/lattice.ts';
import { parse, problems } from '../../support/problems.ts';

const words = (problem, paragraphs) => paragraphs.map((x) => plainText(problem, x)).join(' ');
const withMany = problems({ most: 8 }).filter(hasManyFair);

test('every statement holds on any three fair allocations, and its words are true', () => {
  const seen = { divided: 0, short: 0, trades: 0 };
  fc.assert(
    fc.property(
      fc.oneof(withMany, problemsWithPlanes, problemsWithRoom),
      fc.integer(),
      (problem, seed) => {
        const { market, ends } = latticeOf(problem);
        const random = seeded(seed);
        const [x, y, z] = range(3).map((k) => {
          const legs = route(
            market,
            ends,
            axesOf(problem)?.[k] ?? random.below(problem.agents.length),
          );
          return toAllocation(market, pointOn(market, legs, ratio(2 + random.below(3), 6)));
        });
        const said = Object.fromEntries(
          STATEMENTS.map(([statement]) => {
            const { holds, paragraphs } = checkedWords(problem, statement, [x, y, z]);
            expect(holds).toBe(true);
            return [statement, words(problem, paragraphs)];
          }),
        );

        const [upper, lower] = [join(problem, x, y), meet(problem, x, y)];
        expect([upper, lower].every((M) => isFairByDefinition(problem, M))).toBe(true);
        const top = sameAllocation(upper, x) ? 'A' : sameAllocation(upper, y) ? 'B' : null;
        expect(said.lattice).toContain(top ? `the join is ${top}` : 'both differ');
        expect(said.conflict).toContain(top ? `All agents like ${top}` : 'agents are divided');

        const sums = columnSums(x, problem.objects.length);
        const isPlaced = x.every((_, i) => rowSum(x, i).equals(1));
        const isFull = problem.objects.every(({ capacity }, a) => sums[a].equals(capacity));
        expect(said.rural.includes('all are placed')).toBe(isPlaced);
        expect(said.rural.includes('all are full')).toBe(isFull);

        const { trade } = twoSidedEfficiency(problem, x);
        if (trade) {
          const { swaps, object, giver, taker } = trade;
          expect(swaps).toContainEqual(expect.objectContaining({ agent: giver, from: object }));
          expect(swaps).toContainEqual(expect.objectContaining({ agent: taker, to: object }));
          expect(classOf(problem, giver, object)).toBeLessThan(classOf(problem, taker, object));
        } else {
          // Anything but DC leaves the agents a trade, which is to move to DC.
          expect(x).toEqual(solve(problem).allocation);
        }
        seen.divided += Number(!top);
        seen.short += Number(!isPlaced || !isFull);
        seen.trades += Number(Boolean(trade));
      },
    ),
    { numRuns: 60 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(2);
});

test('two-sided efficiency agrees with a search of all matchings', () => {
  const verdicts = [];
  fc.assert(
    fc.property(problems({ most: 4 }), fc.nat(), (problem, pick) => {
      const matchings = problem.agents.reduce(
        (starts, { preferences }, i) =>
          starts.flatMap((start) => [
            [...start, new Map()],
            ...preferences
              .filter(([a]) => classOf(problem, i, a) < Infinity)
              .filter(
                ([a]) => start.filter((row) => row.has(a)).length < problem.objects[a].capacity,
              )
              .map(([a]) => [...start, new Map([[a, ratio(1)]])]),
          ]),
        [[]],
      );
      const M = matchings.at(-1 - (pick % Math.ceil(matchings.length / 2)));
      const isBeaten = matchings.some((other) => {
        const { agents, objects } = interestsIn(problem, other, M);
        return other !== M && allFind('better', [...agents, ...objects]);
      });
      expect(twoSidedEfficiency(problem, M).holds).toBe(!isBeaten);
      verdicts.push(isBeaten);
    }),
  );
  expect(new Set(verdicts).size).toBe(2);
});

test('the checks fail on allocations that are not fair', () => {
  const problem = parse('1: a > b\n2: a > b\n3: b\nobjects\na: 1\nb (2):');
  const [x, y] = [matrix(['1 0', '0 1/2', '0 1']), matrix(['0 1', '1/2 0', '0 1'])];
  expect(latticeProperty(problem, x, y).holds).toBe(false);
  expect(ruralHospitals(problem, x, y).holds).toBe(false);
  expect(conflictingInterests(problem, x, matrix(['1 0', '0 0', '0 1'])).holds).toBe(false);
  // The sums agree, but an agent who may get nothing has another lottery.
  const crossed = [matrix(['1/2 0', '0 1/2', '0 0']), matrix(['0 1/2', '1/2 0', '0 0'])];
  expect(ruralHospitals(problem, ...crossed).holds).toBe(false);
});

test('the examples are told in these words', () => {
  const told = (name, statement) => {
    const { best, worst } = latticeOf(example(name));
    return words(example(name), checkedWords(example(name), statement, [best, worst]).paragraphs);
  };
  expect(told('rural-hospital', 'rural')).toMatch(
    /both: Dee \(1\/2 in all\).*: Rural \(1\/2 in all/,
  );
  expect(told('example-1', 'efficient')).toContain(
    '2 gives a for b and 1 gives b for a. But a would lose, since it ranks 2 above 1.',
  );
  expect(told('example-1', 'conflict')).toContain(
    'Agents: 1, 2 and 3 prefer A. Objects: b and c prefer B; a is indifferent.',
  );
  const problem = example('example-2');
  const { best } = latticeOf(problem);
  expect(words(problem, ofUnique(problem, best).paragraphs)).toContain('any change to DC');
  expect(words(problem, againstBest(interestsIn(problem, best, best), 'line'))).toMatch(
    /^This is DC/,
  );
});
