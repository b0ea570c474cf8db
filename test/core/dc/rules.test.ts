import { expect, test } from 'vitest';
import { withCutoffs } from '../../../src/core/dc/offers.ts';
import { choose, combine, moveOn, propose } from '../../../src/core/dc/rules.ts';
import { intervalAt } from '../../../src/core/schedule.ts';
import { toMarket } from '../../../src/core/market.ts';
import { parse } from '../../support/problems.ts';

const market = toMarket(
  parse('agents\n1: a > b\n2: a > b\n3: b > a\n4: a\nobjects\na: 1 > 2 ~ 3 > 4\nb:'),
);
const written = (intervals) =>
  intervals.map(
    ({ agent, object, from, to }) => `${agent + 1} ${'ab'[object] ?? 'out'} ${from}-${to}`,
  );

test('each agent first proposes all of the time to her favourite', () => {
  expect(written(propose(market).proposals)).toEqual(['1 a 0-1', '2 a 0-1', '3 b 0-1', '4 a 0-1']);
});

test('a proposal joins what the same agent holds at the same object, and nothing else', () => {
  const held = [intervalAt(market, 0, 0, 0n, 1n), intervalAt(market, 0, 1, 2n, 4n)];
  const proposals = [intervalAt(market, 1, 1, 0n, 4n), intervalAt(market, 0, 1, 1n, 2n)];
  expect(written(combine(held, proposals))).toEqual(['1 a 0-1', '1 b 1-4', '2 b 0-4']);
});

test('a higher class keeps all, those who tie stop together, and a lower class moves on whole', () => {
  // In quarters, 1 takes a half of a. Then 2 eats alone for a quarter, and beside 3 for an eighth.
  const proposals = [
    intervalAt(market, 0, 0, 2n, 4n),
    intervalAt(market, 1, 0, 0n, 4n),
    intervalAt(market, 2, 1, 1n, 4n),
    intervalAt(market, 3, 0, 0n, 4n),
  ];
  const offers = withCutoffs(market, { unit: 4n, held: [], proposals }, proposals);
  const { accepted, rejected } = choose(offers);
  expect(offers.unit).toBe(8n);
  expect(written(accepted)).toEqual(['1 a 4-8', '2 a 0-3', '3 a 2-3']);
  expect(written(moveOn(market, rejected))).toEqual(['2 b 3-8', '3 out 3-8', '4 out 0-8']);
});
