// Pieces that shrink for ever are soon thinner than a pixel. The axis stays to scale all the same,
// and a column beside it shows each lane around its own sliver, all at one larger scale.
import { greatest, max } from 'd3-array';
import { type Piece, measureOf } from '../core/allocation.ts';
import { type Fraction, log10 } from '../core/numbers/exact.ts';
import { type Lens, clamp } from './canvas.ts';
import type { Bar, Scene } from './scene.ts';

/** A piece shorter than 2 to this power, about 1/31, is a sliver. */
const SLIVER = -4.95;
/** With more moving pieces than this there is no one place to look, and so no lens. */
const MOST_FOLLOWED = 60;
/** As parts of the lens: where a sliver starts, and the most that the largest one takes. */
const [START, LARGEST] = [0.2, 0.72];

const log2Length = (piece: Piece): number => log10(measureOf(piece)) / Math.log10(2);
export const isSliver = (bar: Bar): boolean => bar.state !== 'held' && log2Length(bar) < SLIVER;

/** The slivers that change in this beat: those at the object in focus, if it has any. */
export function slivers({ bars, moving = [] }: Scene, focus?: number): Bar[] {
  if (moving.length === 0 || moving.length > MOST_FOLLOWED) return [];
  const changed = bars.filter(isSliver);
  const spokenOf = changed.filter(({ object }) => object === focus);
  return spokenOf.length > 0 ? spokenOf : changed;
}

/** `unit` is the length of [0, 1] on the axis, in pixels. */
export function lensOn(
  pieces: Bar[],
  [left, right]: readonly [number, number],
  unit: number,
): Lens {
  const width = right - left;
  const fitting = Math.log2((LARGEST * width) / unit) - max(pieces, log2Length)!;
  const power = Math.max(1, Math.floor(fitting));
  const around =
    ({ from }: Piece) =>
    ({ n, d }: Fraction) => {
      // In integers, since floats cannot tell a sliver's ends apart.
      const offset = ((n * from.d - from.n * d) << BigInt(power + 20)) / (d * from.d);
      return clamp(left + START * width + (Number(offset) / 2 ** 20) * unit, left, right);
    };
  return { left, right, power, pieces, around };
}

/** The one that a lane's lens looks at. */
export const largest = <P extends Piece>(pieces: P[]): P | undefined =>
  greatest(pieces, log2Length);
