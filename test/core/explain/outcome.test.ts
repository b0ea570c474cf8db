import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { choiceChances } from '../../../src/core/explain/chances.ts';
import { decisionOf } from '../../../src/core/explain/decision.ts';
import { areDeterminate, equationsOf } from '../../../src/core/explain/equations.ts';
import { historyOf, limitsOf } from '../../../src/core/explain/history.ts';
import { ONE, ZERO, sum } from '../../../src/core/numbers/exact.ts';
import { surveyed } from '../../support/classes.ts';
import { caseProblem, problems } from '../../support/problems.ts';

const text = (...fractions) => fractions.map((x) => x.toFraction()).join(' ');

describe('the equations', () => {
  test('hold at their solution', () => {
    fc.assert(
      fc.property(problems({ most: 8 }), (problem) => {
        const equations = equationsOf(surveyed(problem).outcome);
        const time = (object) => equations.find((x) => x.object === object).time;
        for (const { object, terms } of equations) {
          const parts = terms.map(({ agents, after, marginal }) =>
            (marginal ? time(object) : ONE)
              .sub(after === null ? ZERO : time(after))
              .mul(agents.length),
          );
          expect(text(sum(parts))).toBe(String(problem.objects[object].capacity));
        }
      }),
    );
  });

  test('fix the limit of Example 2', () => {
    const equations = equationsOf(surveyed(caseProblem('example-2')).outcome);
    expect(text(...equations.map(({ time }) => time))).toBe('2/3 1/3');
    expect(areDeterminate(equations)).toBe(true);
  });
});

test('the deciding step of a share is the last that touches it', () => {
  const decide = (name, agent, object) => {
    const { market, schedule } = surveyed(caseProblem(name));
    return decisionOf(market, schedule, agent, object, 50);
  };
  expect(decide('example-1', 2, 0)).toEqual({ step: 3, rejected: true, unsettledAt: null });
  expect(decide('example-1', 1, 2)).toEqual({ step: 4, rejected: false, unsettledAt: null });
  expect(decide('example-1', 2, 1)).toBeNull();
  expect(decide('example-2', 0, 0)).toEqual({ step: 1, rejected: true, unsettledAt: null });
  expect(decide('example-2', 2, 0)).toEqual({ step: 3, rejected: true, unsettledAt: 50 });
});

test('the plots and the overview of Example 2', () => {
  const { market, schedule, outcome } = surveyed(caseProblem('example-2'));
  const { rejected, cutoffs } = historyOf(market, limitsOf(market, schedule, outcome), 4);
  expect(rejected.map((power) => +(10 ** power).toFixed(6))).toEqual([1, 1, 0.5, 0.25]);
  expect(cutoffs[1].points).toEqual([
    [2, 0.5],
    [4, 0.375],
  ]);
  expect(text(...choiceChances(market, schedule))).toBe('1/3 1/3 1/3 0 0');
});
