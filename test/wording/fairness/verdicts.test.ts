// Each sentence is read back, and what it says is held against the definitions.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addShare } from '../../../src/core/allocation.ts';
import { checkAxioms } from '../../../src/core/fairness/axioms.ts';
import { countChoices } from '../../../src/core/fairness/choices.ts';
import { claimsOf } from '../../../src/core/fairness/claims.ts';
import { costOfFairness } from '../../../src/core/fairness/cost.ts';
import { countAggrieved } from '../../../src/core/fairness/envy.ts';
import { searchReports, withReport } from '../../../src/core/fairness/lying.ts';
import { judgeLotteries } from '../../../src/core/fairness/sampling.ts';
import { mechanismNamed, solve } from '../../../src/core/mechanisms/list.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { OUTSIDE } from '../../../src/core/problem.ts';
import { reasonFor } from '../../../src/wording/fairness/axioms.ts';
import { choiceRows, showCount, whatFairnessCosts } from '../../../src/wording/fairness/compare.ts';
import { REPORT_FINDINGS, searchSummary } from '../../../src/wording/fairness/lying.ts';
import { howManyPrefer, preference } from '../../../src/wording/fairness/preferences.ts';
import { atLeast, isFairByDefinition } from '../../support/definitions.ts';
import { broken } from '../../support/fairness.ts';
import { caseProblem, parse, problems } from '../../support/problems.ts';
import { read, termsOf, total } from './support.ts';

const NAMES = ['dc', 'dc-pessimal', 'da', 'da-stb', 'ps', 'rsd', 'fda', 'boston'];
const outcomes = fc
  .tuple(problems({ most: 5 }), fc.constantFrom(...NAMES))
  .map(([problem, name]) => [problem, solve(problem, name).allocation]);

/** Whether some chance of an object or better is higher in X than in Y, and whether one is lower. */
function moves(problem, X, Y, i) {
  const list = problem.agents[i].preferences.flat();
  const offList = (M) => total([...M[i]].flatMap(([a, x]) => (list.includes(a) ? [] : x)));
  const signs = list.map((a) => atLeast(problem, X, i, a).compare(atLeast(problem, Y, i, a)));
  signs.push(offList(Y).compare(offList(X)));
  return { rises: signs.includes(1), falls: signs.includes(-1) };
}

function helpsAndHarmsNobody(problem, M, X) {
  const changes = M.map((_, i) => moves(problem, X, M, i));
  return changes.some(({ rises }) => rises) && !changes.some(({ falls }) => falls);
}

/** M after a little of the trade that a sentence tells. */
function traded(M, { I, O }) {
  const after = M.map((row) => new Map(row));
  I.forEach((agent, k) => {
    if (O[2 * k] !== OUTSIDE) addShare(after[agent], O[2 * k], ratio(-1, 10 ** 9));
    addShare(after[agent], O[2 * k + 1], ratio(1, 10 ** 9));
  });
  return after;
}

/** Every form of reason, and what must be true for it to be said. */
function formsFor(problem, M) {
  const { place, level, F, has, wants, used } = termsOf(problem, M);
  return [
    [
      /^O has V to spare, yet I gets it or better with a chance of only V\.$/,
      ({ I: [i], O: [a], V: [spare, x] }) =>
        wants(i, a) &&
        x.equals(F(i, a)) &&
        spare.gt(0) &&
        used(a).add(spare).equals(problem.objects[a].capacity),
    ],
    [
      /^I has priority over I at O, and gets O or better with a chance of only V\. Yet I has V of it\.$/,
      ({ I: [i, j, k], O: [a], V: [x, y] }) =>
        k === j &&
        level(i, a) < level(j, a) &&
        wants(i, a) &&
        x.equals(F(i, a)) &&
        y.equals(has(j, a)) &&
        y.gt(0),
    ],
    [
      /^I and I tie at O, and I has some of it\. Yet I has the lower chance of O or better: V < V\.$/,
      ({ I: [i, j, holder, lower], O: [a], V: [x, y] }) =>
        level(i, a) === level(j, a) &&
        has(holder, a).gt(0) &&
        holder === j &&
        wants(lower, a) &&
        x.equals(F(lower, a)) &&
        y.equals(F(j, a)) &&
        x.lt(y),
    ],
    [
      /^I and I tie at O, and I may get something worse\. Yet I has the smaller share of O: V < V\.$/,
      ({ I: [i, j, worse, smaller], O: [a], V: [x, y] }) =>
        level(i, a) === level(j, a) &&
        wants(worse, a) &&
        x.equals(has(smaller, a)) &&
        y.equals(has(j, a)) &&
        x.lt(y),
    ],
    [
      /^I has O in place (\d+) of her list and may get something worse\. Yet V of it goes to I, who has it in place (\d+)\.$/,
      ({ I: [i, j], O: [a], V: [x] }, [, hers, his]) =>
        wants(i, a) &&
        x.equals(has(j, a)) &&
        place(i, a) === +hers &&
        place(j, a) === +his &&
        +hers < +his,
    ],
    [
      /^I and I have the same preferences and priorities\. Yet their shares of O are V and V\.$/,
      ({ I: [i, j], O: [a], V: [x, y] }) =>
        problem.objects.every(
          (_, b) => place(i, b) === place(j, b) && level(i, b) === level(j, b),
        ) &&
        x.equals(has(i, a)) &&
        y.equals(has(j, a)) &&
        !x.equals(y),
    ],
    [
      /^DC is as fair and leaves nobody worse off\. It gives I a chance of V of O or better, not V\.$/,
      ({ I: [i], O: [a], V: [x, y] }) => {
        const { allocation } = solve(problem);
        return (
          isFairByDefinition(problem, M) &&
          helpsAndHarmsNobody(problem, M, allocation) &&
          x.equals(atLeast(problem, allocation, i, a)) &&
          y.equals(F(i, a))
        );
      },
    ],
    [
      /^Somebody gains and nobody loses if (I trades a little of O for O(, | and |\.$))+/,
      (said) =>
        helpsAndHarmsNobody(problem, M, traded(M, said)) &&
        broken(problem, traded(M, said), ['feasible']).length === 0,
    ],
  ];
}

test('every reason for a failure is true', () => {
  const seen = new Set();
  fc.assert(
    fc.property(outcomes, ([problem, M]) => {
      for (const [axiom, verdict] of Object.entries(checkAxioms(problem, M))) {
        if (verdict.status !== 'fails') continue;
        const said = read(reasonFor(problem, axiom, verdict));
        const [, denial, text] = /^(It is not even ex-ante fair: )?(.*)$/.exec(said.text);
        if (denial) expect(isFairByDefinition(problem, M)).toBe(false);
        const [form, isTrue] = formsFor(problem, M).find(([form]) => form.test(text));
        expect(isTrue(said, form.exec(text)), text).toBe(true);
        seen.add(form.source);
      }
    }),
    {
      numRuns: 500,
      examples: [
        [[caseProblem('example-1'), solve(caseProblem('example-1'), 'dc-pessimal').allocation]],
      ],
    },
  );
  expect(seen.size).toBeGreaterThanOrEqual(7);
});

test('the summary counts choices, grievances and preferences as they are defined', () => {
  fc.assert(
    fc.property(outcomes, ([problem, M]) => {
      const { agents, place, level, F, has, wants } = termsOf(problem, M);
      const pairs = agents.flatMap((i) => problem.objects.map((_, a) => [i, a]));
      for (const { title, counts } of choiceRows([countChoices(problem, M)])) {
        const at = (test) =>
          total(pairs.filter(([i, a]) => test(place(i, a))).map(([i, a]) => has(i, a)));
        const expected =
          title === 'Nothing'
            ? at(() => true)
                .neg()
                .add(agents.length)
            : at((k) => k === parseInt(title));
        expect(counts[0].equals(expected), title).toBe(true);
      }
      const wronged = (by) =>
        new Set(
          pairs
            .filter(([i, a]) => wants(i, a) && agents.some((j) => has(j, a).gt(0) && by(i, j, a)))
            .map(([i]) => i),
        ).size;
      expect(
        ['priority', 'chance'].map((kind) => countAggrieved(claimsOf(problem, M), kind)),
      ).toEqual([
        wronged((i, j, a) => level(i, a) < level(j, a)),
        wronged((i, j, a) => level(i, a) === level(j, a) && F(i, a).lt(F(j, a))),
      ]);
      const D = solve(problem).allocation;
      const judged = agents.map((i) =>
        judgeLotteries(problem.agents[i].preferences, { shares: D[i] }, { shares: M[i] }),
      );
      const stances = agents.map((i) => {
        const { rises, falls } = moves(problem, D, M, i);
        return rises ? (falls ? 'the two' : 'DC') : falls ? 'M' : 'indifferent';
      });
      agents.forEach((i) =>
        expect(preference(judged[i], ['DC', 'M']).endsWith(stances[i])).toBe(true),
      );
      for (const [count, words] of howManyPrefer(judged, ['DC', 'M'])) {
        expect(stances.filter((stance) => words.endsWith(stance))).toHaveLength(Number(count));
      }
    }),
  );
});

test('low choices are gathered, and a count is rounded with a mark', () => {
  const byChoice = [1, 1, 1, 1, 1, 2, 3].map((n) => ratio(n, 3));
  const rows = choiceRows([{ byChoice, nothing: ratio(5, 4) }]).slice(-3);
  expect(rows.map(({ title, counts }) => `${title} ${showCount(counts[0], false).text}`)).toEqual([
    '5th choice ≈0.33',
    '6th or lower ≈1.67',
    'Nothing 1.25',
  ]);
  expect(showCount(ratio(2), true).text).toBe('≈2.00');
});

test('what ordinal fairness is said to cost, it costs', () => {
  const seen = new Set();
  const costly = parse('1: a > b\n2: b > a\n3: a\n4: b\nobjects\na: 2\nb: 1');
  fc.assert(
    fc.property(problems({ most: 6 }), (problem) => {
      const M = solve(problem).allocation;
      const cost = costOfFairness(claimsOf(problem, M));
      const said = read(whatFairnessCosts(cost));
      seen.add(cost.owedTo);
      expect(said.text.includes('DC is sd-efficient')).toBe(
        broken(problem, M, ['sd-efficient']).length === 0,
      );
      if (said.text.startsWith('Nothing here')) {
        expect(helpsAndHarmsNobody(problem, M, solve(problem, 'fda-trading').allocation)).toBe(
          false,
        );
      } else {
        const after = traded(M, said);
        expect(helpsAndHarmsNobody(problem, M, after)).toBe(true);
        expect(broken(problem, after, ['feasible', 'ex-ante-stable', 'ordinally-fair'])).toEqual([
          'ordinally-fair',
        ]);
      }
    }),
    { numRuns: 200, examples: [[caseProblem('example-1')], [costly]] },
  );
  expect(seen.size).toBe(3);
});

test('what is said of a report, and of a search, is true', () => {
  const cases = fc.tuple(
    problems({ most: 3 }),
    fc.constantFrom('dc', 'boston', 'ps'),
    fc.shuffledSubarray([0, 1, 2]),
  );
  fc.assert(
    fc.property(cases, ([problem, name, list]) => {
      const report = list.filter((a) => a < problem.objects.length).map((a) => [a]);
      const [lie, truth] = [withReport(problem, 0, report), problem].map(
        (x) => solve(x, name).allocation,
      );
      const { rises, falls } = moves(problem, lie, truth, 0);
      const [heading, text] =
        REPORT_FINDINGS[
          judgeLotteries(problem.agents[0].preferences, { shares: lie[0] }, { shares: truth[0] })
        ];
      expect(/somewhere higher|chance rises/.test(text)).toBe(rises);
      expect(/somewhere lower|another falls/.test(text)).toBe(falls);
      expect(heading === 'This report dominates the truth').toBe(rises && !falls);
      expect(heading === 'The truth dominates this report').toBe(falls && !rises);
      if (rises)
        expect(searchSummary(searchReports(problem, mechanismNamed(name), 0), false)).toMatch(
          /^Yes/,
        );
    }),
    { numRuns: 200, examples: [[[caseProblem('example-2'), 'boston', [1, 0, 2]]]] },
  );
});

test('a search claims no more than it tried', () => {
  const none = { tried: 16, whole: true, sampled: false, gains: [] };
  expect(searchSummary(none, false)).toBe('No. The truth is at least as good as all 16 reports.');
  expect(searchSummary(none, true)).toMatch(/^Not so simply.*16 reports without ties/);
  expect(searchSummary({ ...none, whole: false }, false)).toMatch(/^Not so simply.*close to her/);
  expect(searchSummary({ ...none, sampled: true }, false)).toMatch(/^None seen/);
});
