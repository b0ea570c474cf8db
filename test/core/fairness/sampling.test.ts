import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addShare, emptyAllocation } from '../../../src/core/allocation.ts';
import { checkAxioms } from '../../../src/core/fairness/axioms.ts';
import { claimsOf } from '../../../src/core/fairness/claims.ts';
import { compareLotteries } from '../../../src/core/fairness/dominance.ts';
import { countAggrieved } from '../../../src/core/fairness/envy.ts';
import { decompose } from '../../../src/core/fairness/lottery/decompose.ts';
import { draw } from '../../../src/core/fairness/lottery/draw.ts';
import { searchReports } from '../../../src/core/fairness/lying.ts';
import { judgeLotteries, oddsOf, surelyDiffer } from '../../../src/core/fairness/sampling.ts';
import { groupBy, range } from '../../../src/core/lists.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { caseProblem, parse, problems } from '../../support/problems.ts';

/** The mean of independent draws from a known allocation. */
function sampleOf(problem, exact, samples, seed) {
  const lottery = decompose(exact, problem.objects.length);
  const allocation = emptyAllocation(exact.length);
  const draws = groupBy(range(samples), (k) => draw(lottery, seed * samples + k).index);
  for (const [index, { length }] of draws) {
    lottery.matching(index).forEach((row, agent) => {
      for (const object of row.keys()) addShare(allocation[agent], object, ratio(length, samples));
    });
  }
  return { allocation, estimate: { samples } };
}

/** What the true lotteries can be, given a judgement on samples. A rare event may go unseen. */
const ALLOWED = {
  better: ['better', 'incomparable'],
  ahead: ['better', 'incomparable'],
  worse: ['worse', 'incomparable'],
  behind: ['worse', 'incomparable'],
  incomparable: ['incomparable'],
};

test('what is found in a sample is true of the mechanism', () => {
  const seen = new Set();
  const names = fc.constantFrom('da-stb', 'rsd', 'random-boston');
  fc.assert(
    fc.property(problems({ most: 5 }), names, fc.nat(1000), (problem, name, seed) => {
      const [exact, dc] = [name, 'dc'].map((x) => solve(problem, x).allocation);
      const sample = sampleOf(problem, exact, 2000, seed);
      const truth = checkAxioms(problem, exact);
      const verdicts = checkAxioms(problem, sample.allocation, sample.estimate);
      for (const [axiom, { status }] of Object.entries(verdicts)) {
        seen.add(`${axiom} ${status}`);
        if (status === 'fails' || status === 'holds') expect(truth[axiom].status).toBe(status);
      }
      for (const kind of ['priority', 'chance']) {
        const counted = countAggrieved(claimsOf(problem, sample.allocation), kind, sample.estimate);
        expect(counted).toBeLessThanOrEqual(countAggrieved(claimsOf(problem, exact), kind));
      }
      problem.agents.forEach(({ preferences }, i) => {
        const judgement = judgeLotteries(preferences, { shares: dc[i] }, oddsOf(sample, i));
        const real = compareLotteries(preferences, dc[i], exact[i]);
        seen.add(judgement);
        expect(ALLOWED[judgement] ?? [real]).toContain(real);
      });
    }),
    { numRuns: 150 },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'ordinally-fair fails',
      'ordinally-fair too-close',
      'better',
      'too-close',
    ]),
  );
});

test('a gap counts from five standard errors', () => {
  const [half, sample] = [ratio(1, 2), { samples: 10_000 }];
  const differs = (count, ofHalf) => surelyDiffer(half, ratio(count, 10_000), ofHalf, sample);
  expect([differs(5250), differs(5251)]).toEqual([false, true]);
  expect([differs(5490, sample), differs(5510, sample)]).toEqual([false, true]);
  expect(surelyDiffer(ratio(1), ratio(9999, 10_000), undefined, sample)).toBe(true);
});

test('Amara is not said to prefer tie-breaking on 71/87 against about 0.816', () => {
  const problem = parse(readFileSync('test/classroom/thirty-with-priorities.txt', 'utf8'));
  const [dc, rival] = ['dc', 'da-stb'].map((name) => oddsOf(solve(problem, name), 0));
  const { preferences } = problem.agents[0];
  expect(compareLotteries(preferences, dc.shares, rival.shares)).toBe('worse');
  expect(judgeLotteries(preferences, dc, rival)).toBe('too-close');
});

test('noise is no gain from lying, but a real gain is found through it', () => {
  let seed = 0;
  const noisy = (name) => ({
    solve: (problem) => sampleOf(problem, solve(problem, name).allocation, 2000, seed++),
  });
  const problem = caseProblem('example-1');
  for (const liar of range(3)) {
    expect(searchReports(problem, noisy('da-stb'), liar)).toMatchObject({
      sampled: true,
      gains: [],
    });
  }
  expect(searchReports(problem, noisy('random-boston'), 0).gains.length).toBeGreaterThan(0);
});
