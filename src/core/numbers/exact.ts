import Fraction from 'fraction.js';

export { Fraction };

export const ZERO = new Fraction(0n);
export const ONE = new Fraction(1n);

/** The only way in to fraction.js, which would guess at a float or a malformed string. */
export function ratio(numerator: bigint | number, denominator: bigint | number = 1n): Fraction {
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

export const isZero = (value: Fraction): boolean => value.n === 0n;
export const sum = (values: Iterable<Fraction>): Fraction =>
  [...values].reduce((total, value) => total.add(value), ZERO);
export const min = (x: Fraction, y: Fraction): Fraction => (y.lt(x) ? y : x);
export const max = (x: Fraction, y: Fraction): Fraction => (y.gt(x) ? y : x);

export function gcd(x: bigint, y: bigint): bigint {
  while (y !== 0n) [x, y] = [y, x % y];
  return x < 0n ? -x : x;
}

export const lcm = (x: bigint, y: bigint): bigint => (x / gcd(x, y)) * y;

export const compareBig = (x: bigint, y: bigint): number => (x < y ? -1 : x > y ? 1 : 0);

/** Turns numerators over `unit` into fractions, reducing each distinct one only once. */
export function fractionsOver(unit: bigint): (numerator: bigint) => Fraction {
  // Keyed by text: engines hash a bigint by its low bits, which these often share.
  const known = new Map<string, Fraction>();
  return (numerator) => {
    const key = numerator.toString(32);
    let value = known.get(key);
    if (!value) known.set(key, (value = ratio(numerator, unit)));
    return value;
  };
}

const bitLength = (value: bigint): number => value.toString(16).length * 4;

/** For drawing only. Unlike `valueOf`, it copes with parts past 1e308. */
export function toFloat({ s, n, d }: Fraction): number {
  const excess = d < 2n ** 1000n ? 0n : BigInt(bitLength(d) - 900);
  return (Number(s) * Number(n >> excess)) / Number(d >> excess);
}

/** For drawing only: the base-10 logarithm of a positive number, however small. */
export function log10({ n, d }: Fraction): number {
  const log = (value: bigint) => {
    const excess = Math.max(0, bitLength(value) - 64);
    return Math.log10(Number(value >> BigInt(excess))) + excess * Math.log10(2);
  };
  return log(n) - log(d);
}
