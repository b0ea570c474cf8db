// What the mean of a sample can show about the mechanism behind it. See "Estimates" in
// docs/fairness.md. The tests of size are exact, so a verdict never hangs on rounding.
import type { Allocation } from '../allocation.ts';
import type { Fraction } from '../numbers/exact.ts';
import type { Ranking } from '../problem.ts';
import { type Comparison, type Shares, comparisonOf, curve } from './dominance.ts';

/** Marks chances as frequencies among so many matchings, drawn independently. */
export interface Sample {
  samples: number;
}

/** An agent's lottery, exact unless it comes with an estimate. */
export interface Odds {
  shares: Shares;
  estimate?: Sample;
}

/** One agent's part of a mechanism's result. */
export const oddsOf = (
  result: { allocation: Allocation; estimate?: Sample },
  agent: number,
): Odds => ({
  shares: result.allocation[agent],
  estimate: result.estimate,
});

/** A gap counts from this many standard errors, as one view may compare thousands of chances. */
const ERRORS = 5n;

/**
 * Whether a frequency f is too far from the chance p = n/d to have come from it:
 * (f − p)² > ERRORS² p (1 − p) / samples. It is multiplied out, since reducing long fractions is slow.
 */
function rulesOut(f: Fraction, { samples }: Sample, { n, d }: { n: bigint; d: bigint }): boolean {
  const gap = f.n * d - n * f.d;
  return gap ** 2n * BigInt(samples) > (ERRORS * f.d) ** 2n * n * (d - n);
}

/**
 * Whether two chances differ by more than sampling explains. Two frequencies may be correlated in
 * any way, so each must rule out the point midway between them.
 */
export function surelyDiffer(x: Fraction, y: Fraction, ofX?: Sample, ofY?: Sample): boolean {
  if (!ofX) return ofY ? rulesOut(y, ofY, x) : !x.equals(y);
  if (!ofY) return rulesOut(x, ofX, y);
  const middle = { n: x.n * y.d + y.n * x.d, d: 2n * x.d * y.d };
  return rulesOut(x, ofX, middle) && rulesOut(y, ofY, middle);
}

/** `ahead` is surely higher somewhere, and elsewhere too close to tell. `behind` is its mirror. */
export type Judgement = Comparison | 'ahead' | 'behind' | 'too-close';

/** How x stands to y, as far as their samples show. Exact lotteries give a plain Comparison. */
export function judgeLotteries(preferences: Ranking, x: Odds, y: Odds): Judgement {
  const [first, second] = [x, y].map(({ shares }) => curve(preferences, shares));
  const sampled = Boolean(x.estimate ?? y.estimate);
  const signs = first.map((value, place) => {
    const other = second[place];
    if (surelyDiffer(value, other, x.estimate, y.estimate)) return value.compare(other);
    // Equal frequencies are an accident, unless the thing always happens or never does.
    return !sampled || (value.d === 1n && value.equals(other)) ? 0 : null;
  });
  const sure = comparisonOf(signs.filter((sign) => sign !== null));
  return signs.includes(null) ? WITH_DOUBT[sure] : sure;
}

const WITH_DOUBT: Record<Comparison, Judgement> = {
  better: 'ahead',
  worse: 'behind',
  same: 'too-close',
  incomparable: 'incomparable',
};
