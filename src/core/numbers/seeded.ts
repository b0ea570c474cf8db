/** A repeatable source of chance. Links store seeds, so its sequence must never change. */
interface Seeded {
  /** Uniform on 0 to `bound` − 1, for a bound up to 2^32. */
  below(bound: number): number;
  shuffle<T>(items: readonly T[]): T[];
}

/** SplitMix32, with rejection sampling so that no value is favoured. */
export function seeded(seed: number): Seeded {
  let state = seed | 0;
  function next(): number {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (mixed ^ (mixed >>> 15)) >>> 0;
  }
  function below(bound: number): number {
    const usable = 2 ** 32 - (2 ** 32 % bound);
    let value = next();
    while (value >= usable) value = next();
    return value % bound;
  }
  function shuffle<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = below(last + 1);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }
  return { below, shuffle };
}
