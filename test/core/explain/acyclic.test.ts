import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { priorityCycle } from '../../../src/core/explain/acyclic.ts';
import { outcomeOf } from '../../../src/core/limit/outcome.ts';
import { toMarket } from '../../../src/core/market.ts';
import { classroomProblem, surveyed } from '../../support/classes.ts';
import { classOf } from '../../support/definitions.ts';
import { hasPriorityCycle, everyProfile } from '../../support/priorities.ts';
import { caseProblem, parse, problems } from '../../support/problems.ts';

describe('acyclic priorities', () => {
  test('agree with trying every ring, and a witness is one', () => {
    fc.assert(
      fc.property(problems({ most: 4 }), (problem) => {
        const found = priorityCycle(problem);
        expect(found === 'acyclic').toBe(!hasPriorityCycle(problem));
        if (found === 'acyclic') return;
        expect(new Set(found.map(({ agent }) => agent)).size).toBe(found.length);
        expect(new Set(found.map(({ object }) => object)).size).toBe(found.length);
        expect(new Set(found.map(({ tie }) => tie)).size).toBe(2);
        found.forEach(({ agent, object, tie }, k) => {
          const below = classOf(problem, found[(k + 1) % found.length].agent, object);
          expect(Math.sign(below - classOf(problem, agent, object))).toBe(tie ? 0 : 1);
        });
      }),
      { numRuns: 500 },
    );
  });

  test('do not always make the run finite, though the article remarks that they do', () => {
    const { problem, outcome } = surveyed(classroomProblem('acyclic-yet-endless'));
    expect([hasPriorityCycle(problem), outcome.terminates]).toEqual([false, false]);
  });

  test('are not needed for every run to end', () => {
    const problem = parse('1: a\n2: b\n3: c\nobjects\na: 1 ~ 2 > 3\nb: 1 ~ 2 > 3\nc:');
    expect(hasPriorityCycle(problem)).toBe(true);
    expect(everyProfile(problem).filter((x) => !outcomeOf(toMarket(x)).terminates)).toEqual([]);
  });

  test('are left open when the search runs out', () => {
    expect(priorityCycle(caseProblem('example-1'), 1)).toBe('unknown');
  });
});
