import fc from 'fast-check';
import { expect, test } from 'vitest';
import { claimsOf } from '../../../src/core/fairness/claims.ts';
import { decompose } from '../../../src/core/fairness/lottery/decompose.ts';
import { draw } from '../../../src/core/fairness/lottery/draw.ts';
import { missesOf } from '../../../src/core/fairness/lottery/misses.ts';
import { rosterOf } from '../../../src/core/fairness/lottery/roster.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { drawCsv } from '../../../src/formats/export/draw-csv.ts';
import { tally, whyNoLottery } from '../../../src/wording/fairness/draw.ts';
import { whatYouGet, whyThisResult } from '../../../src/wording/fairness/own-result.ts';
import { plainText } from '../../../src/wording/sentence.ts';
import { matrix } from '../../support/fairness.ts';
import { parse, problems } from '../../support/problems.ts';
import { read, termsOf } from './support.ts';

const draws = fc
  .tuple(problems({ most: 5 }), fc.constantFrom('dc', 'dc', 'da-stb', 'ps', 'boston'), fc.nat())
  .map(([problem, name, seed]) => {
    const M = solve(problem, name).allocation;
    const lottery = decompose(M, problem.objects.length);
    const matching = lottery.matching(draw(lottery, seed).index);
    return { problem, name, M, matching, roster: rosterOf(problem, matching) };
  });

/** Every form of clause, and what must be true of agent i and each object a that it names. */
function formsFor({ problem, name, M, matching }) {
  const { agents, level, F, has } = termsOf(problem, M);
  const allPlacesWent = (a, to) => {
    const takers = agents.filter((j) => matching[j].has(a));
    return takers.length === problem.objects[a].capacity && takers.every(to);
  };
  return [
    [/^the draw went against you at O, where you did have a chance$/, (i, a) => has(i, a).gt(0)],
    [/^O ha(s|ve) no places$/, (_, a) => problem.objects[a].capacity === 0],
    [/^O do(es)? not accept you$/, (i, a) => level(i, a) === Infinity],
    [
      /^every place at O went to someone of higher priority than yours$/,
      (i, a) => allPlacesWent(a, (j) => level(j, a) < level(i, a)),
    ],
    [
      /^every place at O went to someone of higher .* the same priority and with no more chance than you of that choice or better$/,
      (i, a) =>
        allPlacesWent(
          a,
          (j) => level(j, a) < level(i, a) || (level(j, a) === level(i, a) && F(j, a).lte(F(i, a))),
        ),
    ],
    // DC always has one of the reasons above.
    [/^the allocation .* gave you no chance of O$/, (i, a) => name !== 'dc' && has(i, a).equals(0)],
  ];
}

test('each agent is told what she gets, and a true reason for everything better', () => {
  const seen = new Set();
  fc.assert(
    fc.property(draws, (drawn) => {
      const { problem, M, matching, roster } = drawn;
      problem.agents.forEach(({ preferences }, i) => {
        const list = preferences.flat();
        const [got] = matching[i].keys();
        const better = got === undefined ? list : list.slice(0, list.indexOf(got));
        const news = read(whatYouGet(roster[i]));
        expect(news.O).toEqual([...matching[i].keys()]);
        expect(news.text).toMatch(got === undefined ? 'no place' : `your ${better.length + 1}`);

        const misses = missesOf(claimsOf(problem, M), i, roster[i]);
        const { text, O } = read(whyThisResult(M[i], roster[i], misses));
        expect(O.toSorted()).toEqual(better.toSorted());
        if (better.length === 0) {
          expect(text.includes('was certain')).toBe(M[i].get(got)?.equals(1) ?? false);
          return;
        }
        for (const clause of /^That is because (.*)\.$/.exec(text)[1].split('; ')) {
          const [form, isTrue] = formsFor(drawn).find(([x]) =>
            x.test(clause.replace(/O((,| and) O)*/, 'O')),
          );
          const named = O.splice(0, clause.match(/O/g).length);
          expect(
            named.every((a) => isTrue(i, a)),
            clause,
          ).toBe(true);
          seen.add(form.source);
        }
      });
    }),
    { numRuns: 500 },
  );
  expect(seen.size).toBe(6);
});

test('the tally counts each choice, and those left out', () => {
  fc.assert(
    fc.property(draws, ({ problem, matching, roster }) => {
      const { agents, place } = termsOf(problem, matching);
      const places = agents.map((i) => place(i, [...matching[i].keys()][0]));
      const counts = tally(roster)
        .split(' · ')
        .map((part) => [parseInt(part) || 0, Number(part.split(': ')[1] ?? 0)]);
      for (const [choice, count] of counts)
        expect(places.filter((x) => x === choice)).toHaveLength(count);
      expect(counts.reduce((sum, [, count]) => sum + count, 0)).toBe(agents.length);
    }),
  );
});

test('ties, demands and objects off a list are told as they are', () => {
  const problem = parse('"=Ana" (3): c > a ~ b\nBen: a\nCy: c\nobjects\na:\nb (2):\nc:');
  const roster = rosterOf(problem, matrix(['1 2 0', '0 0 1', '0 0 0']));
  expect(roster.map((seats) => plainText(problem, whatYouGet(seats)))).toEqual([
    'you get a (your 2nd choice) and b 2 times (your 2nd choice).',
    'you get c (not on your list).',
    'you get no place.',
  ]);
  expect(tally(roster)).toBe('1st choice: 0 · 2nd: 3 · unranked: 1 · left out: 1');
  expect(drawCsv(problem, roster, 'typed', 5).trim().split('\r\n')).toEqual([
    'agent,object,choice,mechanism,seed',
    `"'=Ana",a,2,typed,5`,
    `"'=Ana",b,2,typed,5`,
    `"'=Ana",b,2,typed,5`,
    'Ben,c,,typed,5',
    'Cy,,,typed,5',
  ]);
});

test('a matrix with too many fractional shares is refused at once', () => {
  const problem = parse(
    Array.from({ length: 201 }, (_, i) => `${i}: ${[...Array(201).keys()].join(' > ')}`).join('\n'),
  );
  const M = matrix(Array(201).fill(Array(201).fill('1/201').join(' ')));
  expect(whyNoLottery(claimsOf(problem, M))).toMatch('limit of 40,000 fractional shares');
});
