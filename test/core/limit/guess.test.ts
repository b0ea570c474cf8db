import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isCertified, isExAnteFair } from '../../../src/core/limit/certificate.ts';
import { demandAt } from '../../../src/core/limit/cutoffs.ts';
import { exactMethod } from '../../../src/core/limit/exact-method.ts';
import { guess } from '../../../src/core/limit/guess/guess.ts';
import { certifiedFrom, certifiedSchedule } from '../../../src/core/limit/outcome.ts';
import { toAllocation } from '../../../src/core/schedule.ts';
import { range } from '../../../src/core/lists.ts';
import { toMarket } from '../../../src/core/market.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { randomProblem } from '../../../src/core/random-problem.ts';
import {
  deferredAcceptance,
  probabilisticSerial,
  sameAllocation,
} from '../../support/definitions.ts';
import {
  caseAnswer,
  caseNames,
  caseProblem,
  parse,
  problems,
  rows,
} from '../../support/problems.ts';

const guessIsRight = (market) => isCertified(market, demandAt(market, guess(market).limit));
const uniform = (agents, objects, classes, listLength = objects) =>
  randomProblem({ seed: 1, agents, objects, classes, capacity: agents / objects, listLength });

function unaided(market) {
  const schedule = exactMethod(market, (round) => expect(round).toBeLessThan(500));
  return toAllocation(market, schedule);
}

/** Two problems as one, with the second's agents and objects after the first's. */
function sideBySide(first, second) {
  const shifted = (ranking, by) => ranking.map((tie) => tie.map((index) => index + by.length));
  return {
    title: '',
    agents: first.agents.concat(
      second.agents.map((x) => ({ ...x, preferences: shifted(x.preferences, first.objects) })),
    ),
    objects: first.objects.concat(
      second.objects.map((x) => ({ ...x, priorities: shifted(x.priorities, first.agents) })),
    ),
  };
}

/** A sliver of 2^-depth reaches x, and makes A and B swap nearly all that they hold. */
function slowLeak(depth) {
  const links = range(depth).map((k) => k + 1);
  const agents = links.map((k) => `v${k}: o${k} > ${k < depth ? `o${k + 1}` : 'x'}`);
  const objects = links.map((k) => `o${k}: v${k - 1} ~ v${k}`);
  const swap = ['A: x > y', 'B: y > x', 'objects', `x: v${depth} > B > A`, 'y: A > B'];
  return parse(['agents', 'v0: o1', ...agents, ...swap, ...objects].join('\n'));
}

describe('the guess', () => {
  test.each([
    ['any shape', problems({ most: 14 }), 1500],
    ['up to 30×30', problems({ most: 30, square: true }), 60],
    ['a twin for each cut-off', problems({ most: 8 }).map((p) => sideBySide(p, p)), 200],
  ])('finds what the exact method finds, on problems of %s', (_, arbitrary, numRuns) => {
    fc.assert(
      fc.property(arbitrary.map(toMarket), (market) => {
        const guessed = demandAt(market, guess(market).limit);
        return sameAllocation(toAllocation(market, guessed), unaided(market));
      }),
      { numRuns },
    );
  });

  test('leaves the exact method a start that leads to the outcome', () => {
    fc.assert(
      fc.property(problems({ most: 14 }).map(toMarket), (market) =>
        isCertified(market, exactMethod(market, undefined, guess(market).above)),
      ),
    );
  });

  test.each(caseNames)('is right on %s unless floats cannot see the leak', (name) => {
    expect(guessIsRight(toMarket(caseProblem(name)))).toBe(name !== 'slow-leak-60');
  });

  test.each([
    [200, 200, 3, 200],
    [1000, 50, 4, 50],
    [5000, 100, 4, 12],
  ])('is right for %i agents and %i objects', (...sizes) => {
    expect(guessIsRight(toMarket(uniform(...sizes)))).toBe(true);
  });

  test.each([
    ['strict priorities', 80, deferredAcceptance],
    ['no priorities', 1, probabilisticSerial],
  ])('gives the classic outcome at 80×80 with %s', (_, classes, classic) => {
    const problem = uniform(80, 80, classes);
    expect(sameAllocation(solve(problem).allocation, classic(problem))).toBe(true);
  });
});

test.each([
  ['stay near the top', 1],
  ['must go far down', 0],
])('very long lists give the whole outcome when agents %s', (_, capacity) => {
  const problem = randomProblem({
    seed: 1,
    agents: 40,
    objects: 520,
    classes: 2,
    capacity: 1,
    listLength: 520,
  });
  for (const [object] of problem.agents[0].preferences.slice(0, 200))
    problem.objects[object].capacity = capacity;
  const { allocation } = solve(problem);
  expect(sameAllocation(allocation, unaided(toMarket(problem)))).toBe(true);
});

describe('the fallback', () => {
  test('takes over at whatever depth a leak passes out of sight', () => {
    const seen = range(64).map((index) => {
      const market = toMarket(slowLeak(index + 1));
      const allocation = toAllocation(market, certifiedSchedule(market));
      expect(sameAllocation(allocation, unaided(market))).toBe(true);
      expect(allocation[index + 1].get(0)).toEqual(ratio(1n, 2n ** BigInt(index + 1)));
      return guessIsRight(market);
    });
    expect(seen.slice(0, 36)).not.toContain(false);
    expect(seen.slice(52)).not.toContain(true);
  });

  test.each([
    [200, 200, 3, 200],
    [3000, 60, 4, 12],
  ])('is reached and right with slow-leak-60 among %i agents', (...sizes) => {
    const [large, leak] = [uniform(...sizes), caseProblem('slow-leak-60')];
    const whole = sideBySide(large, leak);
    expect(guessIsRight(toMarket(whole))).toBe(false);
    const { allocation } = solve(whole);
    expect(sameAllocation(solve(large).allocation, allocation)).toBe(true);
    const leakRows = allocation
      .slice(large.agents.length)
      .map((row, agent) => [
        leak.agents[agent].name,
        Object.fromEntries([...row].map(([a, x]) => [whole.objects[a].name, x.toFraction()])),
      ]);
    expect(Object.fromEntries(leakRows)).toEqual(caseAnswer('slow-leak-60').allocation);
  });

  test('is right when the unseen sliver upsets a whole market', () => {
    const whole = sideBySide(uniform(30, 30, 3), slowLeak(60));
    whole.agents.find(({ name }) => name === 'v60').preferences[1] = [0];
    whole.objects[0].priorities.unshift([30 + 60]);
    const market = toMarket(whole);
    const { allocation } = solve(whole);
    expect(guessIsRight(market)).toBe(false);
    expect(sameAllocation(allocation, unaided(market))).toBe(true);
  });

  test('starts afresh if the guess is fair but lies below the outcome', () => {
    const problem = caseProblem('example-1');
    const market = toMarket(problem);
    const worst = { unit: 3n, levels: [0, 1, 1], times: [2n, 1n, 0n] };
    expect(isExAnteFair(market, demandAt(market, worst))).toBe(true);
    const outcome = certifiedFrom(market, { above: worst, limit: worst });
    expect(rows(problem, toAllocation(market, outcome))).toEqual([
      '0 1/2 1/2',
      '1/4 1/2 1/4',
      '3/4 0 1/4',
    ]);
  });
});
