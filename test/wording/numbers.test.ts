import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ratio } from '../../src/core/numbers/exact.ts';
import { parseNumber, showNumber } from '../../src/wording/numbers.ts';

test.each([
  [2n, 3n, 'fraction', '2/3'],
  [100n, 1n, 'fraction', '100'],
  [1n, 2n ** 39n, 'fraction', '1/2^39'],
  [33333n, 100001n, 'fraction', '≈0.333'],
  [7n, 3n * 10n ** 400n, 'fraction', '≈2.3×10^−400'],
  [999n, 10n ** 9n + 1n, 'decimal', '≈1.0×10^−6'],
  [3n, 4n, 'decimal', '0.75'],
  [2n, 3n, 'decimal', '≈0.667'],
  [1n, 1n, 'percent', '100%'],
  [0n, 1n, 'percent', '0%'],
  [1n, 8n, 'percent', '12.5%'],
  [-1n, 3n, 'percent', '≈−33.3%'],
])('%d/%d as a %s reads %s', (n, d, style, text) => {
  expect(showNumber(ratio(n, d), style)).toEqual({ text, exact: !text.startsWith('≈') });
});

test('whatever is shown without ≈ reads back as the same number', () => {
  const denominator = fc.oneof(
    fc.bigInt(1n, 10n ** 6n),
    fc.bigInt(0n, 60n).map((k) => 2n ** k),
  );
  const style = fc.constantFrom('fraction', 'decimal', 'percent');
  fc.assert(
    fc.property(fc.bigInt(0n, 2000n), denominator, style, (n, d, style) => {
      const { text, exact } = showNumber(ratio(n, d), style);
      return exact ? parseNumber(text).equals(ratio(n, d)) : text.startsWith('≈');
    }),
    { numRuns: 2000 },
  );
});

test('answers are read exactly', () => {
  for (const text of ['3/4', '0.75', '0,75', '75%', ' 6 / 8 ', '.75', '75,0 %', '¾']) {
    expect(parseNumber(text).toFraction()).toBe('3/4');
  }
  expect(parseNumber('0.123456789').toFraction()).toBe('123456789/1000000000');
  for (const text of ['', ' ', '.', '%', '1/0', 'x', '1e3', '-1', '1/2/3', '1/99^99999']) {
    expect(parseNumber(text)).toBeNull();
  }
});

test('an estimate of a rare event does not read as never or always', () => {
  const shown = [1, 4230, 9999, 10_000].map((n) => showNumber(ratio(n, 10_000), 'estimate').text);
  expect(shown).toEqual(['≈0.0001', '≈0.423', '≈0.9999', '≈1']);
});
