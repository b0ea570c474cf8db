import { describe, expect, test } from 'vitest';
import { isCertified, isExAnteFair } from '../../../src/core/limit/certificate.ts';
import { toSchedule } from '../../../src/core/schedule.ts';
import { toMarket } from '../../../src/core/market.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { caseProblem } from '../../support/problems.ts';

describe('the certificate', () => {
  const market = toMarket(caseProblem('example-1'));
  const in24ths = (matrix) =>
    toSchedule(
      market,
      matrix.map((row) => new Map(row.map((x, object) => [object, ratio(x, 24)]))),
    );
  const M = (x) =>
    in24ths([
      [0, 2 * x - 24, 48 - 2 * x],
      [24 - x, 2 * x - 24, 24 - x],
      [x, 72 - 4 * x, 3 * x - 48],
    ]);

  test('accepts only the best of the fair allocations', () => {
    expect([16, 17, 18].map((x) => isExAnteFair(market, M(x)))).toEqual([true, true, true]);
    expect([16, 17, 18].map((x) => isCertified(market, M(x)))).toEqual([false, false, true]);
  });

  test('refuses an unfair allocation', () => {
    const singleTieBreaking = in24ths([
      [0, 12, 12],
      [4, 12, 8],
      [20, 0, 4],
    ]);
    expect(isCertified(market, singleTieBreaking)).toBe(false);
  });
});
