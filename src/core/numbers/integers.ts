export const abs = (value: bigint): bigint => (value < 0n ? -value : value);

/** Rounded up to a multiple of four. */
export const bitLength = (value: bigint): number => abs(value).toString(16).length * 4;

/** Whole numbers of this many bits leave room for exact sums and quotients in a float. */
const FLOAT_BITS = 51;
const FLOAT_LIMIT = 1n << BigInt(FLOAT_BITS);

/**
 * Lehmer's algorithm: Euclid's quotients are found from the leading bits in floats, and applied
 * to the long numbers a dozen or more at a time.
 */
export function gcd(first: bigint, second: bigint): bigint {
  let x = abs(first);
  let y = abs(second);
  if (x < y) [x, y] = [y, x];
  let shift = y < FLOAT_LIMIT ? 0 : bitLength(x) - FLOAT_BITS;
  while (y >= FLOAT_LIMIT) {
    // x only shrinks, so its new length can be read from what is left above the last shift.
    let top = Number(x >> BigInt(shift));
    while (top === 0) top = Number(x >> BigInt((shift -= FLOAT_BITS)));
    shift += Math.floor(Math.log2(top)) + 1 - FLOAT_BITS;
    const by = BigInt(shift);
    let u = Number(x >> by);
    let v = Number(y >> by);
    let [a, b, c, d] = [1, 0, 0, 1];
    while (v !== 0) {
      const quotient = Math.floor(u / v);
      const rest = u - quotient * v;
      const nextC = a - quotient * c;
      const nextD = b - quotient * d;
      // Jebelean's condition: past it, the bits left out could change the quotient.
      if (rest < Math.abs(nextD) || v - rest < Math.abs(nextD - d)) break;
      [a, b, c, d, u, v] = [c, d, nextC, nextD, v, rest];
    }
    const next = b === 0 ? x % y : BigInt(c) * x + BigInt(d) * y;
    x = b === 0 ? y : BigInt(a) * x + BigInt(b) * y;
    y = next;
  }
  if (y === 0n) return x;
  let u = Number(y);
  let v = Number(x % y);
  while (v !== 0) [u, v] = [v, u - Math.floor(u / v) * v];
  return BigInt(u);
}
