import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outcomeOf } from '../../../src/core/limit/outcome.ts';
import { rounds } from '../../../src/core/dc/procedure.ts';
import { toAllocation } from '../../../src/core/schedule.ts';
import { trace } from '../../../src/core/dc/trace.ts';
import { toMarket } from '../../../src/core/market.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { atLeast } from '../../support/definitions.ts';
import { caseProblem, parse, problems, rows } from '../../support/problems.ts';

const outcome = (problem) => outcomeOf(toMarket(problem));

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
