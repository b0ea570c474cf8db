export const abs = (value: bigint): bigint => (value < 0n ? -value : value);

/** The number of binary digits, rounded up to a multiple of four. */
export const bitLength = (value: bigint): number => abs(value).toString(16).length * 4;

/** Whole numbers of this many bits leave room for exact sums and quotients in a float. */
const FLOAT_BITS = 51;
const FLOAT_LIMIT = 1n << BigInt(FLOAT_BITS);

/**
 * The greatest common divisor, by Lehmer's algorithm: Euclid's quotients are found from the
 * leading bits in floats, and applied to the long numbers a dozen or more at a time.
 */
export function gcd(first: bigint, second: bigint): bigint {
  let x = abs(first);
  let y = abs(second);
  if (x < y) [x, y] = [y, x];
  let shift = y < FLOAT_LIMIT ? 0 : bitLength(x) - FLOAT_BITS;
  while (y >= FLOAT_LIMIT) {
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
      a = c;
      b = d;
      c = nextC;
      d = nextD;
      u = v;
      v = rest;
    }
    const next = b === 0 ? x % y : BigInt(c) * x + BigInt(d) * y;
    x = b === 0 ? y : BigInt(a) * x + BigInt(b) * y;
    y = next;
    // The new x is below this bound, which spares measuring it.
    const bound = b === 0 ? v + 1 : u + Math.abs(a) + Math.abs(b);
    shift += Math.ceil(Math.log2(bound)) - FLOAT_BITS;
  }
  if (y === 0n) return x;
  let u = Number(y);
  let v = Number(x % y);
  while (v !== 0) {
    const rest = u - Math.floor(u / v) * v;
    u = v;
    v = rest;
  }
  return BigInt(u);
}

/** A modulus for hashing. Engines hash a bigint by its low bits, which numerators often share. */
const HASH_PRIME = 1_073_741_789n;

/** Remembers results, for the many pieces of a schedule that begin or end at the same time. */
export function oncePerValue<T>(compute: (value: bigint) => T): (value: bigint) => T {
  const known = new Map<number, { value: bigint; result: T }>();
  let last: { value: bigint; result: T } | undefined;
  return (value) => {
    if (last !== undefined && last.value === value) return last.result;
    const hash = Number(value % HASH_PRIME);
    last = known.get(hash);
    if (last === undefined || last.value !== value) {
      last = { value, result: compute(value) };
      known.set(hash, last);
    }
    return last.result;
  };
}
