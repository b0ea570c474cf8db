import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dictatorship } from '../../../src/core/division/dictatorship.ts';
import { distance } from '../../../src/core/division/distance.ts';
import { PAIRINGS, divide, pairingOf } from '../../../src/core/division/divide.ts';
import { generated, partsOf } from '../../../src/core/division/parts.ts';
import { firstEnvy } from '../../../src/core/division/strong-stability.ts';
import { compareLotteries } from '../../../src/core/fairness/dominance.ts';
import { priorityLevels } from '../../../src/core/market.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { seeded } from '../../../src/core/numbers/seeded.ts';
import { isFairByDefinition } from '../../support/definitions.ts';
import { caseProblem, parse, problems, rows } from '../../support/problems.ts';
import {
  commonDenominator,
  dictatorshipByEnumeration,
  failedAxioms,
  forAll,
  housing,
  isStronglyStable,
  ofSize,
  rankOf,
} from './support.ts';

const divided = (problem, name, q) => divide(problem, pairingOf(name), q);
const gap = (problem, name, q) =>
  distance(problem, divided(problem, name, q).allocation, solve(problem, name).allocation);
const tenantCount = ({ objects }) => objects.filter((a) => a.priorities.length > 0).length;
const withQ = (arbitrary, max) => fc.tuple(arbitrary, fc.integer({ min: 1, max }));

const DOMAINS = {
  dc: problems({ most: 5 }),
  ps: problems({ most: 5 }),
  eps: housing({ most: 5, ties: true }),
  'stable-ps': housing({ most: 5, ties: true, tenants: true }),
  eta: housing({ most: 5, tenants: true }),
  'ps-heo': housing({ most: 4, ties: true, demands: true }),
  'ps-kojima': housing({ most: 4, ties: true, demands: true }),
  'probabilistic-boston': problems({ most: 5 }),
};

describe('two agents and one object', () => {
  const problem = parse('i: a\nj: a');

  test('halves are strongly stable, and generate the fair lottery', () => {
    const { allocation, envy } = divided(problem, 'dc', 2);
    expect(rows(problem, allocation)).toEqual(['1/2', '1/2']);
    expect(envy).toBeNull();
  });

  test('thirds leave a tie, which the first agent wins', () => {
    const { allocation, envy } = divided(problem, 'dc', 3);
    expect(rows(problem, allocation)).toEqual(['2/3', '1/3']);
    expect(envy).toEqual({
      envious: { agent: 1, index: 1, object: -1 },
      holder: { agent: 0, index: 1, object: 0 },
      tied: true,
    });
    expect(gap(problem, 'dc', 3).toFraction()).toBe('1/6');
  });
});

test('distance counts tied objects as one', () => {
  const only = (object) => [new Map([[object, ratio(1)]])];
  expect(distance(parse('1: a ~ b'), only(0), only(1)).toFraction()).toBe('0');
  expect(distance(parse('1: a > b'), only(0), only(1)).toFraction()).toBe('1');
});

describe('serial dictatorships on parts', () => {
  test.each([false, true])('agree with a search of all allocations (stable: %s)', (stable) => {
    forAll(withQ(housing({ most: 3, ties: true, tenants: true }), 2), ([problem, q]) => {
      const rank = (agent, object) => rankOf(problem, agent, object);
      const isAllowed = (agent, object) =>
        problem.objects.every(
          ({ priorities, capacity }, own) =>
            !stable ||
            capacity === 0 ||
            priorities[0]?.[0] !== agent ||
            rank(agent, object) <= rank(agent, own),
        );
      const parts = partsOf(problem, q);
      const cells = dictatorship(problem, q, parts, stable);
      expect(cells.map(({ agent, object }) => rank(agent, object))).toEqual(
        dictatorshipByEnumeration(problem, q, parts, isAllowed),
      );
    });
  });

  test('Proposition 1: at n = 3 and q = 216, any order within an index gives EPS', () => {
    const square = ofSize(housing({ most: 3, square: true, ties: true }), 3);
    forAll(fc.tuple(square, fc.integer()), ([problem, seed]) => {
      const shuffled = seeded(seed).shuffle(partsOf(problem, 216));
      const cells = dictatorship(
        problem,
        216,
        shuffled.sort((x, y) => x.index - y.index),
      );
      const { allocation } = solve(problem, 'eps');
      expect(distance(problem, generated(cells, 3, 216), allocation).toFraction()).toBe('0');
      expect(firstEnvy(problem, cells, () => 0)).toBeNull();
    });
  });

  test('the stable one gives stable-ps at n = 2 and q = 16', () => {
    forAll(
      ofSize(housing({ most: 2, square: true, tenants: true }), 2),
      (problem) => {
        expect(gap(problem, 'stable-ps', 16).toFraction()).toBe('0');
      },
      50,
    );
  });
});

test.each([
  [2, 1, 20],
  [2, 2, 20],
  [3, 1, 40],
  [3, 2, 8],
  [3, 3, 2],
])(
  'TTC gives ETA at the article’s q, with %i agents and %i tenants',
  (n, tenants, runs) => {
    const square = ofSize(housing({ most: n, square: true, tenants: true }), n);
    const q = (n === 2 ? 2 : 6) ** (n + tenants);
    forAll(
      square.filter((problem) => tenantCount(problem) === tenants),
      (problem) => expect(gap(problem, 'eta', q).toFraction()).toBe('0'),
      runs,
    );
  },
  60_000,
);

const NAMES = PAIRINGS.map(({ mechanism }) => mechanism);

/** Checks each problem at the least q that cuts every piece of the schedule into whole parts. */
const atFittingQ = (name, check) =>
  forAll(DOMAINS[name], (problem) => {
    const q = commonDenominator(solve(problem, name).schedule);
    fc.pre(q <= 300);
    check(problem, q);
  });

test.each(NAMES.filter((name) => name !== 'dc'))(
  '%s equals its divided form at a fitting q',
  (name) => {
    atFittingQ(name, (problem, q) => expect(gap(problem, name, q).toFraction()).toBe('0'));
  },
);

test.each(NAMES)('%s is within 1/20 of its divided form at q = 101 on random problems', (name) => {
  forAll(DOMAINS[name], (problem) => expect(gap(problem, name, 101).lte(1, 20)).toBe(true), 40);
});

describe('strong stability', () => {
  test.each(['dc', 'eps', 'stable-ps', 'eta', 'probabilistic-boston'])(
    'the verdict on the parts of %s agrees with the definition',
    (name) => {
      forAll(
        withQ(DOMAINS[name], 6),
        ([problem, q]) => {
          const { cells, envy } = divided(problem, name, q);
          expect(envy === null).toBe(isStronglyStable(problem, q, cells));
        },
        100,
      );
    },
  );

  test('every strongly stable allocation of the parts generates an ex-ante fair one', () => {
    let found = 0;
    forAll(withQ(problems({ most: 3 }), 2), ([problem, q]) => {
      const all = partsOf(problem, q).reduce(
        (starts, part) =>
          [-1, ...problem.agents[part.agent].preferences.flat()].flatMap((object) => {
            const room = object < 0 ? Infinity : problem.objects[object].capacity * q;
            return starts
              .filter((cells) => cells.filter((cell) => cell.object === object).length < room)
              .map((cells) => [...cells, { ...part, object }]);
          }),
        [[]],
      );
      for (const cells of all.filter((each) => isStronglyStable(problem, q, each))) {
        found++;
        expect(firstEnvy(problem, cells, priorityLevels(problem))).toBeNull();
        expect(isFairByDefinition(problem, generated(cells, problem.agents.length, q))).toBe(true);
      }
    });
    expect(found).toBeGreaterThan(100);
  });
});

describe('DA on the parts', () => {
  test('generates an ex-ante stable allocation at every q', () => {
    forAll(withQ(DOMAINS.dc, 12), ([problem, q]) => {
      const { allocation } = divided(problem, 'dc', q);
      expect(failedAxioms(problem, allocation, 'ex-ante-stable')).toEqual([]);
    });
  });

  test.each([
    ['example-1', 4],
    ['example-2', 3],
  ])('is DC on %s at the multiples of %i, and within 1/q of it between', (name, period) => {
    for (let q = 1; q <= 40; q++) {
      const away = gap(caseProblem(name), 'dc', q);
      expect(away.equals(0)).toBe(q % period === 0);
      expect(away.lte(1, q)).toBe(true);
    }
  });

  test('at a fitting q is as good as DC for all, and is DC exactly if it is strongly stable', () => {
    atFittingQ('dc', (problem, q) => {
      const { allocation, envy } = divided(problem, 'dc', q);
      const dc = solve(problem).allocation;
      problem.agents.forEach(({ preferences }, agent) => {
        const comparison = compareLotteries(preferences, allocation[agent], dc[agent]);
        expect(['same', 'better']).toContain(comparison);
      });
      expect(distance(problem, allocation, dc).equals(0)).toBe(envy === null);
    });
  });

  test('need not converge to DC: one part too many can set off a cycle of rejections', () => {
    const problem = parse(
      '1: a\n2: a > b > d\n3: c\n4: c > b\n5: d > b\nobjects\na:\nb: 5 > 4 > 2\nc:\nd: 2',
    );
    for (const q of [2, 10, 200]) expect(gap(problem, 'dc', q).toFraction()).toBe('0');
    for (const q of [3, 11, 201]) expect(gap(problem, 'dc', q).gte(1, 2)).toBe(true);
  });
});
