import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isCertified, isExAnteFair } from '../../src/core/limit/certificate.ts';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { rounds } from '../../src/core/dc/procedure.ts';
import { toAllocation, toSchedule } from '../../src/core/limit/schedule.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { range } from '../../src/core/lists.ts';
import { toMarket } from '../../src/core/market.ts';
import { ratio } from '../../src/core/numbers/exact.ts';
import { seeded } from '../../src/core/numbers/seeded.ts';
import {
  atLeast,
  deferredAcceptance,
  isFairByDefinition,
  probabilisticSerial,
} from '../support/definitions.ts';
import { caseAnswer, caseNames, caseProblem, parse, problems, rows } from '../support/problems.ts';

const outcome = (problem) => outcomeOf(toMarket(problem));
const named = (problem, allocation) =>
  Object.fromEntries(
    allocation.map((row, agent) => [
      problem.agents[agent].name,
      Object.fromEntries([...row].map(([a, x]) => [problem.objects[a].name, x.toFraction()])),
    ]),
  );

test.each(caseNames)('%s has its known outcome and steps', (name) => {
  const problem = caseProblem(name);
  const answer = caseAnswer(name);
  const { allocation, terminates } = outcome(problem);
  expect(named(problem, allocation)).toEqual(answer.allocation);
  expect(terminates).toBe(answer.terminates);
  const run = trace(toMarket(problem));
  answer.steps.forEach(({ assignment }, index) => {
    expect(named(problem, run.step(index + 1).assignment)).toEqual(assignment);
  });
});

describe('the outcome', () => {
  test('is ex-ante fair by the definitions', () => {
    fc.assert(
      fc.property(problems({ most: 9 }), (p) => isFairByDefinition(p, outcome(p).allocation)),
      { numRuns: 600 },
    );
  });

  test.each([
    ['strict', deferredAcceptance],
    ['tied', probabilisticSerial],
  ])('is the classic one under %s priorities', (priorities, classic) => {
    fc.assert(
      fc.property(problems({ most: 8, priorities }), (problem) => {
        expect(rows(problem, outcome(problem).allocation)).toEqual(rows(problem, classic(problem)));
      }),
    );
  });

  test('does not depend on names or order', () => {
    fc.assert(
      fc.property(problems(), fc.integer(), (problem, seed) => {
        const random = seeded(seed);
        const agents = random.shuffle(range(problem.agents.length));
        const objects = random.shuffle(range(problem.objects.length));
        const moved = (ranking, order) => ranking.map((tie) => tie.map((x) => order.indexOf(x)));
        const other = {
          title: '',
          agents: agents.map((i) => ({
            ...problem.agents[i],
            name: `agent ${i}`,
            preferences: moved(problem.agents[i].preferences, objects),
          })),
          objects: objects.map((a) => ({
            ...problem.objects[a],
            name: `object ${a}`,
            priorities: moved(problem.objects[a].priorities, agents),
          })),
        };
        const [before, after] = [outcome(problem), outcome(other)];
        const back = problem.agents.map(
          (_, i) =>
            new Map([...after.allocation[agents.indexOf(i)]].map(([a, x]) => [objects[a], x])),
        );
        expect(rows(problem, back)).toEqual(rows(problem, before.allocation));
        expect(after.terminates).toBe(before.terminates);
      }),
    );
  });
});

describe('the steps', () => {
  test('fall toward the outcome, stay above it, and end exactly when it says so', () => {
    fc.assert(
      fc.property(problems({ most: 7 }), (problem) => {
        const market = toMarket(problem);
        const { allocation, terminates } = outcome(problem);
        const gaps = (matrix) =>
          market.lists.flatMap((list, i) =>
            list.map((a) => atLeast(problem, matrix, i, a).sub(atLeast(problem, allocation, i, a))),
          );
        let count = 0;
        let last = null;
        for (const round of rounds(market)) {
          if (++count > 400) break;
          if (count > 10 && count < 400 && round.rejections.length > 0) continue;
          const now = gaps(toAllocation(market, round.demand));
          expect(now.every((gap, k) => gap.gte(0) && (!last || gap.lte(last[k])))).toBe(true);
          last = now;
        }
        expect(count <= 400).toBe(terminates);
        expect(last.every((gap) => gap.lte(terminates ? 0 : ratio(1, 1000)))).toBe(true);
      }),
    );
  });

  test('can be visited in any order, far into an infinite run', () => {
    const run = trace(toMarket(caseProblem('example-2')));
    const lost = (step) => run.step(step).rejections.map(({ from, to }) => to.sub(from))[0];
    for (const step of [1500, 1499, 3, 1000, 4, 999]) {
      expect(lost(step).equals(ratio(1n, 2n ** BigInt(step - 1)))).toBe(true);
    }
  });

  test('stop at the last one', () => {
    expect(trace(toMarket(caseProblem('example-1'))).step(99).number).toBe(4);
    expect(trace(toMarket(caseProblem('slow-leak-6'))).step(999).number).toBe(136);
  });

  test('give the reason for each rejection', () => {
    const problem = parse(
      'agents\n1: a\n2: a\n3: a\n4: a\n5: z > a\nobjects\na: 1 ~ 2 > 3 > none\nz (0):',
    );
    const { rejections } = trace(toMarket(problem)).step(1);
    expect(rejections.map(({ reason, next }) => `${reason} ${next}`)).toEqual([
      'time -1',
      'time -1',
      'priority -1',
      'unacceptable -1',
      'no-room 0',
    ]);
  });

  test('are final in probabilistic Boston', () => {
    const problem = caseProblem('example-1');
    const last = trace(toMarket(problem), 'probabilistic-boston').step(99);
    expect(rows(problem, last.assignment)).toEqual(['0 0 1', '0 1 0', '1 0 0']);
  });
});

describe('the certificate', () => {
  const market = toMarket(caseProblem('example-1'));
  const twelfths = (matrix) =>
    toSchedule(
      market,
      matrix.map((row) => new Map(row.map((x, object) => [object, ratio(x, 24)]))),
    );
  const M = (x) =>
    twelfths([
      [0, 2 * x - 24, 48 - 2 * x],
      [24 - x, 2 * x - 24, 24 - x],
      [x, 72 - 4 * x, 3 * x - 48],
    ]);

  test('accepts only the best of the fair allocations', () => {
    expect([16, 17, 18].map((x) => isExAnteFair(market, M(x)))).toEqual([true, true, true]);
    expect([16, 17, 18].map((x) => isCertified(market, M(x)))).toEqual([false, false, true]);
  });

  test('refuses an unfair allocation', () => {
    const singleTieBreaking = twelfths([
      [0, 12, 12],
      [4, 12, 8],
      [20, 0, 4],
    ]);
    expect(isCertified(market, singleTieBreaking)).toBe(false);
  });
});
