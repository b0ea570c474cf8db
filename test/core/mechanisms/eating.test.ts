import { describe, expect, test } from 'vitest';
import { allocationOf, columnSums, rowSum } from '../../../src/core/allocation.ts';
import { dc } from '../../../src/core/mechanisms/dc.ts';
import { mechanismFor, solve } from '../../../src/core/mechanisms/list.ts';
import { solveByName } from '../../../src/library/solve.ts';
import { refusal, refusalWithName } from '../../../src/wording/mechanisms.ts';
import {
  isFairByDefinition,
  probabilisticSerial,
  sameAllocation,
} from '../../support/definitions.ts';
import { caseProblem, parse, problems, rows } from '../../support/problems.ts';
import { failedAxioms, forAll, housing, isSdEfficient } from '../division/support.ts';

const NAMES = ['eps', 'stable-ps', 'eta', 'ps-heo', 'ps-kojima'];
const shares = (text, name) => rows(parse(text), solve(parse(text), name).allocation);
const bars = (text, name) =>
  solve(parse(text), name).schedule.map(
    ({ agent, object, from, to }) =>
      `${agent + 1}${'abc'[object] ?? '-'} ${from.toFraction()} ${to.toFraction()}`,
  );

describe('known answers', () => {
  test('eps leaves a contested object to those who need it', () => {
    const text = '1: a ~ b > c\n2: a > b > c\n3: a > c > b';
    expect(shares(text, 'eps')).toEqual(['0 3/4 1/4', '1/2 1/4 1/4', '1/2 0 1/2']);
  });

  test('eps gives agents with the same preferences the same lottery', () => {
    expect(shares('1: a ~ b\n2: b ~ a\n3: a ~ b', 'eps')).toEqual(Array(3).fill('1/3 1/3'));
  });

  const TENANT = '1: a > b > c\n2: b > c > a\n3: b > a > c\nobjects\na:\nb: 1\nc:';
  const CROWD = '1: a > b > c\n2: a > b > c\n3: b > a > c\nobjects\na:\nb: 1\nc:';

  test('stable-ps stops others when the tenant needs all that is left', () => {
    expect(shares(CROWD, 'stable-ps')).toEqual(['1/2 1/2 0', '1/2 0 1/2', '0 1/2 1/2']);
  });

  test('eta speeds up a tenant whose object is eaten, off the far end of her time', () => {
    expect(shares(CROWD, 'eta')).toEqual(['2/3 1/3 0', '1/3 1/6 1/2', '0 1/2 1/2']);
    expect(bars(CROWD, 'eta').slice(0, 3)).toEqual(['1a 0 1/3', '1b 1/3 2/3', '1a 2/3 1']);
    expect(shares(TENANT, 'eta')).toEqual(['1 0 0', '0 1/2 1/2', '0 1/2 1/2']);
  });

  test('eta trades at once when tenants want each other’s objects', () => {
    const text = '1: b > a\n2: a > b\n3: a > b\nobjects\na: 1\nb: 2';
    expect(bars(text, 'eta')).toEqual(['1b 0 1', '2a 0 1', '3- 0 1']);
  });

  test('a demand of 2 eats twice as fast in ps-heo, and twice as long in ps-kojima', () => {
    const text = '1 (2): a > b > c\n2: a > b > c';
    expect(shares(text, 'ps-heo')).toEqual(['2/3 2/3 2/3', '1/3 1/3 1/3']);
    expect(shares(text, 'ps-kojima')).toEqual(['1/2 1/2 1', '1/2 1/2 0']);
    expect(bars(text, 'ps-heo').slice(0, 3)).toEqual(['1a 0 1/3', '1b 1/3 2/3', '1c 2/3 1']);
    expect(bars(text, 'ps-kojima').slice(0, 3)).toEqual(['1a 0 1/2', '1b 1/2 1', '1c 1 2']);
  });

  test('tenants who share an object each keep a copy in stable-ps', () => {
    const text = '1: a\n2: a\n3: a\nobjects\na (2): 1 ~ 2';
    expect(shares(text, 'stable-ps')).toEqual(['1', '1', '0']);
    expect(() => solveByName(parse(text), { mechanism: 'eta' })).toThrow(
      'object a has more than one tenant',
    );
  });

  test.each(NAMES)('%s gives nobody an object that refuses her', (name) => {
    expect(shares('1: a > b\n2: a > b\nobjects\na: 2 > none\nb:', name)).toEqual(['0 1', '1 0']);
  });
});

describe('domains', () => {
  test('a refusal names another mechanism by its title, and for programs by its name too', () => {
    const problem = parse('Ana: a ~ b');
    expect(refusal(dc, problem)).toMatch(
      /agent Ana has a tie in her preferences\. Extended PS is\.$/,
    );
    expect(refusalWithName(dc, problem)).toMatch(/ Extended PS \(eps\) is\.$/);
  });

  test('ties lead to eps, and demands to ps-heo, whatever else the problem has', () => {
    expect(mechanismFor(parse('1: a ~ b\n2: a\nobjects\na: 2\nb:')).name).toBe('eps');
    expect(mechanismFor(parse('1 (2): a > b')).name).toBe('ps-heo');
    expect(mechanismFor(parse('1 (2): a ~ b')).name).toBe('ps-heo');
  });

  test.each(['stable-ps', 'eta'])('%s refuses priorities that are not tenancies', (name) => {
    expect(() => solveByName(caseProblem('example-1'), { mechanism: name })).toThrow(
      'object a has more agents in its',
    );
    expect(() =>
      solveByName(parse('1: a\n2: a\n3: a\nobjects\na: 1 > 2'), { mechanism: name }),
    ).toThrow('object a has more priority classes');
  });
});

describe('properties', () => {
  test.each(NAMES)('%s is PS in plain house allocation', (name) => {
    forAll(problems({ priorities: 'tied' }), (problem) => {
      const { allocation } = solve(problem, name);
      expect(rows(problem, allocation)).toEqual(rows(problem, probabilisticSerial(problem)));
    });
  });

  test('eps is ordinally fair and sd-efficient', () => {
    forAll(housing({ ties: true, most: 8 }), (problem) => {
      const { allocation } = solve(problem, 'eps');
      expect(isFairByDefinition(problem, allocation)).toBe(true);
      expect(failedAxioms(problem, allocation, 'ordinally-fair', 'sd-efficient')).toEqual([]);
    });
  });

  test.each([
    ['stable-ps', false],
    ['stable-ps', true],
    ['eta', false],
  ])('%s (ties: %s) is ex-ante stable and sd-efficient', (name, ties) => {
    forAll(housing({ tenants: true, ties, most: 8 }), (problem) => {
      const { allocation } = solve(problem, name);
      expect(failedAxioms(problem, allocation, 'ex-ante-stable', 'sd-efficient')).toEqual([]);
    });
  });

  test('the test of sd-efficiency finds a cycle of swaps in DC’s Example 1', () => {
    const problem = caseProblem('example-1');
    expect(isSdEfficient(problem, solve(problem).allocation)).toBe(false);
  });

  test.each(['ps-heo', 'ps-kojima'])('%s is feasible and sd-efficient', (name) => {
    forAll(housing({ ties: true, demands: true }), (problem) => {
      const { allocation } = solve(problem, name);
      const used = columnSums(allocation, problem.objects.length);
      expect(problem.objects.every(({ capacity }, a) => used[a].lte(capacity))).toBe(true);
      expect(problem.agents.every(({ demand }, i) => rowSum(allocation, i).lte(demand))).toBe(true);
      expect(isSdEfficient(problem, allocation)).toBe(true);
    });
  });

  test.each([
    ['eps', { ties: true }],
    ['stable-ps', { ties: true, tenants: true }],
    ['eta', { tenants: true }],
    ['ps-kojima', { ties: true, demands: true }],
  ])('the schedule of %s fills each agent’s time and adds up to the outcome', (name, kind) => {
    forAll(housing(kind), (problem) => {
      const { allocation, schedule } = solve(problem, name);
      expect(sameAllocation(allocationOf(schedule, allocation.length), allocation)).toBe(true);
      problem.agents.forEach(({ demand }, agent) => {
        const own = schedule.filter((piece) => piece.agent === agent);
        const starts = own.map(({ from }) => from.toFraction());
        const ends = own.map(({ to }) => to.toFraction());
        expect([...starts, String(demand)]).toEqual(['0', ...ends]);
      });
    });
  });
});
