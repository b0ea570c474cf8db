// The exact times that a dragged cut-off snaps to. They follow from the pieces alone, so they do
// not betray the answer: k agents who share what is left stop at a multiple of 1/k of the pieces' unit.
import { range } from '../lists.ts';
import { type Fraction, ONE, ZERO, max, min, ratio, toFloat } from '../numbers/exact.ts';
import { denominatorOf } from './bids.ts';
import type { Bid } from './question.ts';

const [FEWEST_WAYS, MOST_WAYS] = [4, 30];

function denominators(bids: Bid[]): bigint[] {
  const unit = denominatorOf(bids);
  const ways = Math.min(MOST_WAYS, Math.max(FEWEST_WAYS, bids.length));
  return range(ways).map((k) => unit * BigInt(k + 1));
}

const withinRun = (time: Fraction): Fraction => max(ZERO, min(ONE, time));

/** The stop nearest to a place on the axis. */
export function nearestStop(bids: Bid[], place: number): Fraction {
  const away = (time: Fraction) => Math.abs(toFloat(time) - place);
  return denominators(bids)
    .map((d) => withinRun(ratio(Math.round(place * Number(d)), d)))
    .reduce((best, time) => (away(time) < away(best) ? time : best));
}

/** The first stop after a time, or with a direction of −1 the last one before it. */
export function stopBeside(bids: Bid[], { n, d }: Fraction, direction: 1 | -1): Fraction {
  const beside = denominators(bids).map((unit) =>
    ratio(direction > 0 ? (n * unit) / d + 1n : (n * unit + d - 1n) / d - 1n, unit),
  );
  return withinRun(beside.reduce(direction > 0 ? min : max));
}
