import { seeded } from '../../numbers/seeded.ts';
import type { Lottery } from './decompose.ts';

interface Draw {
  /** One of `unit` equally likely tickets, counted from 0. */
  ticket: bigint;
  /** The matching whose stretch holds it. */
  index: number;
}

/**
 * The draw for a seed. Links store seeds, so it must never change.
 * Too high a number is drawn again rather than folded back, so that no ticket is favoured.
 */
export function draw({ unit, ends }: Lottery, seed: number): Draw {
  const random = seeded(seed);
  const bits = (unit - 1n).toString(2).length;
  for (;;) {
    let ticket = 0n;
    for (let drawn = 0; drawn < bits; drawn += 32) {
      ticket = (ticket << 32n) | BigInt(random.below(2 ** 32));
    }
    ticket = BigInt.asUintN(bits, ticket);
    if (ticket < unit) return { ticket, index: ends.findIndex((end) => ticket < end) };
  }
}
