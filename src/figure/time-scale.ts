import { type Piece, measureOf } from '../core/allocation.ts';
import { type Fraction, log10 } from '../core/numbers/exact.ts';

/** A stretch of the axis that is drawn 2^power times as large as the rest. */
interface Lens {
  left: number;
  right: number;
  power: number;
}

export interface TimeScale {
  x(time: Fraction): number;
  lenses: Lens[];
}

/** Pieces shorter than 2 to this power get a lens. */
const SMALL = -4.5;
/** A lens is as wide as this part of [0, 1], and its piece fills about two fifths of it. */
const LENS_SIZE = [1n, 2n];
const PIECE_POWER = -2.4;

/**
 * Places times between two pixels. The magnifier stretches the axis around up to `most` of the
 * moving pieces that would be too small to see, so one picture holds both them and the whole.
 */
export function timeScale(
  [left, right]: [number, number],
  end: Fraction,
  moving: Piece[],
  most: number,
): TimeScale {
  const small = moving
    .map((piece) => ({ piece, size: log10(measureOf(piece)) / Math.log10(2) }))
    .filter(({ size }) => size < SMALL)
    .sort((x, y) => y.size - x.size);

  // Fixed point with enough bits for the smallest piece: floats cannot tell its ends apart.
  const bits = BigInt(Math.ceil(-(small.at(-1)?.size ?? 0)) + 32);
  const fixed = ({ n, d }: Fraction) => (n << bits) / d;
  const whole = fixed(end);

  const windows: { from: bigint; to: bigint; power: number }[] = [];
  for (const { piece, size } of small) {
    if (windows.length === most) break;
    const power = Math.round(PIECE_POWER - size);
    const width = (LENS_SIZE[0] << (bits - BigInt(power))) / LENS_SIZE[1];
    const start = (fixed(piece.from) + fixed(piece.to) - width) / 2n;
    const from = start < 0n ? 0n : start + width > whole ? whole - width : start;
    const to = from + width;
    if (windows.every((other) => to < other.from || from > other.to)) {
      windows.push({ from, to, power });
    }
  }

  function stretched(time: bigint): bigint {
    let length = time;
    for (const { from, to, power } of windows) {
      if (time > from) length += ((time < to ? time : to) - from) * ((1n << BigInt(power)) - 1n);
    }
    return length;
  }
  const total = stretched(whole);
  const place = (time: bigint) =>
    left + ((right - left) * Number((stretched(time) << 24n) / total)) / 2 ** 24;

  const known = new Map<Fraction, number>();
  return {
    x(time) {
      if (!known.has(time)) known.set(time, place(fixed(time)));
      return known.get(time)!;
    },
    lenses: windows.map(({ from, to, power }) => ({ left: place(from), right: place(to), power })),
  };
}
