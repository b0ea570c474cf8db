// Exact fractions: fraction.js, with a safe way in and a safe way out to floats.
import Fraction from 'fraction.js';
import { abs, bitLength, gcd, oncePerValue } from './integers.ts';

export { Fraction, gcd };

export const ZERO = new Fraction(0n);
export const ONE = new Fraction(1n);

/**
 * A fraction from whole numbers. It is the only way in to fraction.js, which would guess at a float
 * or a malformed string.
 */
export function ratio(numerator: bigint | number, denominator: bigint | number = 1n): Fraction {
  const [n, d] = [BigInt(numerator), BigInt(denominator)];
  if (d === 0n) throw new RangeError('Division by zero.');
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return inLowestTerms(n / common, d / common);
}

/** A fraction known to be reduced. The constructor would repeat the gcd, and slowly. */
function inLowestTerms(numerator: bigint, denominator: bigint): Fraction {
  const value: Fraction = Object.create(Fraction.prototype);
  value.s = numerator < 0n ? -1n : 1n;
  value.n = abs(numerator);
  value.d = denominator;
  return value;
}

export const isZero = (value: Fraction): boolean => value.n === 0n;
export const sum = (values: Iterable<Fraction>): Fraction =>
  [...values].reduce((total, value) => total.add(value), ZERO);
export const min = (x: Fraction, y: Fraction): Fraction => (y.lt(x) ? y : x);
export const max = (x: Fraction, y: Fraction): Fraction => (y.gt(x) ? y : x);

export const lcm = (x: bigint, y: bigint): bigint => (x / gcd(x, y)) * y;

export const compareBig = (x: bigint, y: bigint): number => (x < y ? -1 : x > y ? 1 : 0);

/** Turns numerators over `unit` into fractions, reducing each distinct one only once. */
export function fractionsOver(unit: bigint): (numerator: bigint) => Fraction {
  const reduce = oncePerValue((numerator) => ratio(numerator, unit));
  return (numerator) => (numerator === 0n ? ZERO : numerator === unit ? ONE : reduce(numerator));
}

/** The nearest float or so, for drawing only. Unlike `valueOf`, it copes with parts past 1e308. */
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
