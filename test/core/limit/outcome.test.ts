import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outcomeOf } from '../../../src/core/limit/outcome.ts';
import { trace } from '../../../src/core/dc/trace.ts';
import { range } from '../../../src/core/lists.ts';
import { toMarket } from '../../../src/core/market.ts';
import { seeded } from '../../../src/core/numbers/seeded.ts';
import {
  deferredAcceptance,
  isFairByDefinition,
  probabilisticSerial,
} from '../../support/definitions.ts';
import { caseAnswer, caseNames, caseProblem, problems, rows } from '../../support/problems.ts';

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
