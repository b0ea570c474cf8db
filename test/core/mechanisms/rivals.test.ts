import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addShare, emptyAllocation, share } from '../../../src/core/allocation.ts';
import { groupBy, range } from '../../../src/core/lists.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { ratio, toFloat } from '../../../src/core/numbers/exact.ts';
import { classOf, deferredAcceptance, probabilisticSerial } from '../../support/definitions.ts';
import { broken, orderings } from '../../support/fairness.ts';
import { caseProblem, caseText, parse, problems, rows } from '../../support/problems.ts';

const outcome = (problem, name) => rows(problem, solve(problem, name).allocation);
const agentsOf = (problem) => range(problem.agents.length);
const combinations = (choices) =>
  choices.reduce((all, options) => all.flatMap((some) => options.map((x) => [...some, x])), [[]]);
const accepted = (problem, a, order) => order.filter((i) => classOf(problem, i, a) < Infinity);

/** Replaces each object's priorities by a ranking of the agents that it accepts. */
const reranked = (problem, order, rank) => ({
  ...problem,
  objects: problem.objects.map((object, a) => ({
    ...object,
    priorities: rank(accepted(problem, a, order), a),
    acceptsUnlisted: false,
  })),
});
const tiesBroken = (problem, order = agentsOf(problem)) =>
  reranked(problem, order, (agents, a) =>
    agents.sort((i, j) => classOf(problem, i, a) - classOf(problem, j, a)).map((i) => [i]),
  );
const dictated = (problem, order = agentsOf(problem)) =>
  reranked(problem, order, (agents) => agents.map((i) => [i]));

/** Boston is DA once each object puts first those who list it highest. */
function rankFirst(problem, order = agentsOf(problem)) {
  const strict = tiesBroken(problem, order);
  const rank = (i, a) => problem.agents[i].preferences.flat().indexOf(a);
  return reranked(strict, order, (_, a) =>
    strict.objects[a].priorities.toSorted(([i], [j]) => rank(i, a) - rank(j, a)),
  );
}

function literalTopTradingCycles(problem, order = agentsOf(problem)) {
  const strict = tiesBroken(problem, order);
  const left = problem.objects.map(({ capacity }) => capacity);
  const allocation = emptyAllocation(problem.agents.length);
  for (let agents = agentsOf(problem); agents.length > 0;) {
    const wish = (i) =>
      problem.agents[i].preferences.flat().find((a) => left[a] && classOf(strict, i, a) < Infinity);
    const next = (i) =>
      strict.objects[wish(i)]?.priorities.flat().find((j) => agents.includes(j)) ?? i;
    const inCycle = (i) => agents.some((_, k) => range(k + 1).reduce(next, i) === i);
    const served = agents.filter(inCycle).map((i) => [i, wish(i)]);
    agents = agents.filter((i) => !inCycle(i));
    for (const [i, a] of served.filter(([, a]) => a !== undefined)) {
      allocation[i].set(a, ratio(1));
      left[a]--;
    }
  }
  return allocation;
}

function meanOf(matchings) {
  const mean = emptyAllocation(matchings[0].length);
  for (const matching of matchings) {
    matching.forEach((row, i) => {
      for (const a of row.keys()) addShare(mean[i], a, ratio(1, matchings.length));
    });
  }
  return mean;
}

test.each([
  ['example-1', 'da-mtb', ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 1/4']],
  ['example-1', 'da-stb', ['0 1/2 1/2', '1/6 1/2 1/3', '5/6 0 1/6']],
  ['example-1', 'probabilistic-boston', ['0 0 1', '0 1 0', '1 0 0']],
])('%s has its known outcome under %s', (example, name, expected) => {
  expect(outcome(caseProblem(example), name)).toEqual(expected);
});

test.each([
  ['da', (p) => deferredAcceptance(tiesBroken(p))],
  ['sd', (p) => deferredAcceptance(dictated(p))],
  ['boston', (p) => deferredAcceptance(rankFirst(p))],
  ['ttc', literalTopTradingCycles],
])('%s agrees with its definition', (name, literal) => {
  fc.assert(
    fc.property(problems({ most: 7 }), (p) => {
      expect(outcome(p, name)).toEqual(rows(p, literal(p)));
    }),
  );
});

test('ps is the eating algorithm, on the objects that accept each agent', () => {
  fc.assert(
    fc.property(problems(), (p) => {
      const agents = p.agents.map((agent, i) => ({
        ...agent,
        preferences: agent.preferences.filter(([a]) => classOf(p, i, a) < Infinity),
      }));
      expect(outcome(p, 'ps')).toEqual(rows(p, probabilisticSerial({ ...p, agents })));
    }),
  );
});

test.each([
  ['da', ['ex-ante-stable']],
  ['da-stb', ['equal-treatment']],
  ['ps', ['sd-efficient', 'equal-treatment']],
  ['sd', ['sd-efficient']],
  ['rsd', ['equal-treatment']],
  ['boston', ['respect-for-rank', 'sd-efficient']],
  ['random-boston', ['equal-treatment']],
  ['probabilistic-boston', ['respect-for-rank', 'sd-efficient', 'equal-treatment']],
  ['ttc', ['sd-efficient']],
  ['random-ttc', ['equal-treatment']],
  ['da-mtb', ['equal-treatment']],
])('%s meets %j', (name, axioms) => {
  fc.assert(
    fc.property(problems({ most: 5 }), (p) => {
      const names = ['feasible', 'individually-rational', ...axioms];
      expect(broken(p, solve(p, name).allocation, names)).toEqual([]);
    }),
    { numRuns: 100 },
  );
});

describe('an average over orderings', () => {
  const alike = (count) =>
    parse(
      range(count)
        .map((i) => `${i + 1}: a > b`)
        .join('\n'),
    );

  test.each([
    ['da-stb', (p, order) => deferredAcceptance(tiesBroken(p, order))],
    ['rsd', (p, order) => deferredAcceptance(dictated(p, order))],
    ['random-boston', (p, order) => deferredAcceptance(rankFirst(p, order))],
    ['random-ttc', literalTopTradingCycles],
  ])('under %s weighs every ordering alike', (name, literal) => {
    fc.assert(
      fc.property(problems({ most: 4 }), (p) => {
        const all = orderings(agentsOf(p)).map((order) => literal(p, order));
        expect(outcome(p, name)).toEqual(rows(p, meanOf(all)));
      }),
      { numRuns: 60 },
    );
  });

  test('is exact for 8 agents', () => {
    const { allocation, estimate } = solve(alike(8), 'da-stb');
    expect(new Set(rows(alike(8), allocation))).toEqual(new Set(['1/8 1/8']));
    expect(estimate).toBeUndefined();
  });

  test('is a seeded estimate for 9, with its error', () => {
    const problem = alike(9);
    const { allocation, estimate } = solve(problem, 'rsd', { seed: 7 });
    expect(estimate).toMatchObject({ samples: 10_000, seed: 7 });
    expect(estimate.standardError).toBeCloseTo(Math.sqrt(8 / 81 / 10_000), 3);
    for (const i of range(9)) {
      expect(Math.abs(toFloat(share(allocation, i, 0)) - 1 / 9)).toBeLessThan(
        4 * estimate.standardError,
      );
    }
    expect(solve(problem, 'rsd', { seed: 7 }).allocation).toEqual(allocation);
    expect(solve(problem, 'rsd', { seed: 8 }).allocation).not.toEqual(allocation);
  });

  test('is exact for any number of agents when there is no tie to break', () => {
    const problem = tiesBroken(alike(20));
    expect(solve(problem, 'da-stb')).toEqual(solve(problem, 'da'));
    expect(solve(problem, 'da-mtb')).toEqual(solve(problem, 'da'));
    expect(solve(problem, 'random-ttc')).toEqual(solve(problem, 'ttc'));
  });

  test.each([
    ['da-stb', '1967/5000 327/5000 1267/10000 3033/10000 139/1250 0'],
    ['rsd', '1967/5000 327/5000 1267/10000 3033/10000 139/1250 0'],
    ['random-boston', '413/1000 0 0 4719/10000 1151/10000 0'],
    ['random-ttc', '1967/5000 327/5000 1267/10000 3033/10000 139/1250 0'],
    ['da-mtb', '2421/10000 951/5000 1673/10000 1257/5000 149/1000 0'],
  ])('under %s gives the same estimate for a seed in every release', (name, row) => {
    const problem = parse(readFileSync('test/classroom/thirty-students.txt', 'utf8'));
    const { allocation, estimate } = solve(problem, name, { seed: 5 });
    expect(estimate.samples).toBe(10_000);
    expect(rows(problem, allocation)[0]).toBe(row);
  });
});

describe('DA with a lottery at each object', () => {
  test('weighs every combination of lotteries alike', () => {
    fc.assert(
      fc.property(problems({ most: 5 }), (p) => {
        const applicants = (a) =>
          agentsOf(p).filter((i) => p.agents[i].preferences.flat().includes(a));
        const lotteries = p.objects
          .map((_, a) => [
            ...groupBy(accepted(p, a, applicants(a)), (i) => classOf(p, i, a)).values(),
          ])
          .map((ties) => combinations(ties.map(orderings)).map((parts) => parts.flat()));
        fc.pre(lotteries.reduce((count, { length }) => count * length, 1) <= 600);
        const all = combinations(lotteries).map((orders) => {
          const objects = orders.map((order, a) => tiesBroken(p, order).objects[a]);
          return deferredAcceptance({ ...p, objects });
        });
        expect(outcome(p, 'da-mtb')).toEqual(rows(p, meanOf(all)));
      }),
      { numRuns: 150 },
    );
  });

  test('is estimated near its exact value once a crowd of bystanders makes it too long', () => {
    const text = caseText('example-2');
    const bystanders = range(700)
      .map((i) => `x${i}:`)
      .join('\n');
    const exact = solve(parse(text), 'da-mtb');
    const sample = solve(parse(text.replace('objects', `${bystanders}\nobjects`)), 'da-mtb');
    expect(exact.estimate).toBeUndefined();
    for (const [i, a] of combinations([range(3), range(3)])) {
      const gap = share(sample.allocation, i, a).sub(share(exact.allocation, i, a));
      expect(Math.abs(toFloat(gap))).toBeLessThan(4 * sample.estimate.standardError);
    }
  });
});
