import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addShare, share } from '../../../src/core/allocation.ts';
import { AXIOMS } from '../../../src/wording/fairness/axioms.ts';
import { checkAxioms } from '../../../src/core/fairness/axioms.ts';
import { compareLotteries } from '../../../src/core/fairness/dominance.ts';
import { cellsOf } from '../../../src/core/fairness/witness.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { OUTSIDE } from '../../../src/core/problem.ts';
import { whyItFails } from '../../../src/wording/fairness/witnesses.ts';
import { plainText } from '../../../src/wording/sentence.ts';
import { atLeast, classOf, isFairByDefinition, sameAllocation } from '../../support/definitions.ts';
import { broken, matrix } from '../../support/fairness.ts';
import { caseProblem, caseText, parse, problems } from '../../support/problems.ts';

const EXAMPLE = caseText('example-1');
const ALL = AXIOMS.map(({ name }) => name);

test.each([
  ['feasible', '1: a > b', ['1 1/2'], 'The shares of 1 sum to 3/2, which is more than 1.'],
  ['feasible', '1: a\n2: a', ['1', '1/3'], 'The shares of a sum to 4/3, past its capacity of 1.'],
  ['feasible', '1: a', ['-1/2'], '1 has −1/2 of a, which is less than nothing.'],
  [
    'individually-rational',
    '1: a\n2: b',
    ['0 1/2', '0 0'],
    '1 has 1/2 of b, which is not on her list.',
  ],
  [
    'individually-rational',
    '1: a\nobjects\na: none',
    ['1'],
    '1 has 1 of a, which does not accept her.',
  ],
  [
    'non-wasteful',
    '1: a > b',
    ['1/4 3/4'],
    'a has 3/4 to spare, yet 1 gets it or better with a chance of only 1/4.',
  ],
  [
    'ex-ante-stable',
    '1: a\n2: a\nobjects\na: 2 > 1',
    ['1/3', '2/3'],
    '2 has priority over 1 at a, and gets a or better with a chance of only 2/3. Yet 1 has 1/3 of it.',
  ],
  [
    'ordinally-fair',
    EXAMPLE,
    ['0 1/2 1/2', '1/6 1/2 1/3', '5/6 0 1/6'],
    '2 and 3 tie at a, and 3 has some of it. Yet 2 has the lower chance of a or better: 2/3\u00a0<\u00a05/6.',
  ],
  [
    'agent-optimal',
    EXAMPLE,
    ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0'],
    'DC is as fair and leaves nobody worse off. It gives 1 a chance of 1/2 of b or better, not 1/3.',
  ],
  [
    'sd-efficient',
    '1: a > b\n2: b > a',
    ['1/2 1/2', '1/2 1/2'],
    'Somebody gains and nobody loses if 2 trades a little of a for b and 1 trades a little of b for a.',
  ],
  [
    'sd-efficient',
    '1: a ~ b\n2: a',
    ['1 0', '0 0'],
    'Somebody gains and nobody loses if 2 trades a little of the outside option for a and 1 trades a little of a for b.',
  ],
  [
    'equal-treatment',
    '1: a\n2: a',
    ['1/3', '2/3'],
    '1 and 2 have the same preferences and priorities. Yet their shares of a are 1/3 and 2/3.',
  ],
  [
    'no-discrimination',
    EXAMPLE,
    ['0 1/2 1/2', '1/4 1/2 1/4', '3/4 0 1/4'],
    '2 and 3 tie at a, and 2 may get something worse. Yet 2 has the smaller share of a: 1/4\u00a0<\u00a03/4.',
  ],
  [
    'respect-for-rank',
    '1: a\n2: b > a',
    ['1/2 0', '1/2 1/2'],
    '1 has a in place 1 of her list and may get something worse. Yet 1/2 of it goes to 2, who has it in place 2.',
  ],
])('%s fails with a witness (%#)', (axiom, text, lines, sentence) => {
  const { witness } = checkAxioms(parse(text), matrix(lines))[axiom];
  expect(plainText(parse(text), whyItFails(parse(text), axiom, witness))).toBe(sentence);
  expect(cellsOf(witness).length).toBeGreaterThan(0);
});

test('DC on Example 1 is fair, and gives up efficiency for it', () => {
  const problem = caseProblem('example-1');
  expect(broken(problem, solve(problem).allocation, ALL)).toEqual([
    'sd-efficient',
    'no-discrimination',
    'respect-for-rank',
  ]);
});

describe('an axiom is not defined', () => {
  const undefinedFor = (text, lines) => {
    const verdicts = checkAxioms(parse(text), matrix(lines));
    return ALL.filter((name) => verdicts[name].status === 'not-defined');
  };

  test('for a matrix that is not feasible', () => {
    expect(undefinedFor('1: a', ['2'])).toEqual(ALL.slice(1));
  });

  test('for tied preferences, if it is agent-optimality', () => {
    const text = '1: a ~ b\n2: b ~ a';
    expect(undefinedFor(text, ['1 0', '0 1'])).toEqual(['agent-optimal']);
    expect(broken(parse(text), matrix(['1 0', '0 1']), ALL)).toEqual(['agent-optimal']);
  });

  test('for demands above 1, if it reads a row as a lottery', () => {
    expect(ALL.filter((name) => !undefinedFor('1 (2): a > b', ['1 1']).includes(name))).toEqual([
      'feasible',
      'individually-rational',
      'equal-treatment',
    ]);
  });
});

describe('on the outcomes of all kinds of mechanism', () => {
  const outcomes = fc
    .tuple(problems({ most: 5 }), fc.constantFrom('dc', 'da', 'da-stb', 'ps', 'rsd', 'boston'))
    .map(([problem, name]) => [problem, solve(problem, name).allocation]);

  test('the verdicts agree with the definitions', () => {
    fc.assert(
      fc.property(outcomes, ([problem, M]) => {
        const holds = (...names) => broken(problem, M, names).length === 0;
        const lists = problem.agents.map(({ preferences }) => preferences.flat());
        const never = (test) =>
          lists.every((list, i) =>
            list
              .filter((a) => classOf(problem, i, a) < Infinity && atLeast(problem, M, i, a).lt(1))
              .every((a) => lists.every((_, j) => !test(i, j, a))),
          );
        const tied = (i, j, a) => classOf(problem, i, a) === classOf(problem, j, a);
        expect(holds('ex-ante-stable', 'ordinally-fair')).toBe(isFairByDefinition(problem, M));
        expect(holds('agent-optimal')).toBe(sameAllocation(M, solve(problem).allocation));
        expect(holds('no-discrimination')).toBe(
          never((i, j, a) => tied(i, j, a) && share(M, i, a).lt(share(M, j, a))),
        );
        expect(holds('respect-for-rank')).toBe(
          never((i, j, a) => M[j].has(a) && lists[j].indexOf(a) > lists[i].indexOf(a)),
        );
      }),
    );
  });

  test('the trade that disproves efficiency is a feasible improvement', () => {
    let trades = 0;
    fc.assert(
      fc.property(outcomes, ([problem, M]) => {
        const { witness } = checkAxioms(problem, M)['sd-efficient'];
        if (!witness) return;
        trades++;
        const traded = M.map((row) => new Map(row));
        for (const { agent, from, to } of witness.swaps) {
          if (from !== OUTSIDE) addShare(traded[agent], from, ratio(-1, 10 ** 6));
          addShare(traded[agent], to, ratio(1, 10 ** 6));
        }
        const changes = problem.agents.map((x, i) =>
          compareLotteries(x.preferences, traded[i], M[i]),
        );
        expect(broken(problem, traded, ['feasible', 'individually-rational'])).toEqual([]);
        expect(new Set([...changes, 'same'])).toEqual(new Set(['better', 'same']));
      }),
      { numRuns: 600 },
    );
    expect(trades).toBeGreaterThan(5);
  });
});
