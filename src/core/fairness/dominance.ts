import { type Fraction, ONE, ZERO } from '../numbers/exact.ts';
import type { Ranking } from '../problem.ts';

/** One agent's shares by object, or one object's by agent. */
export type Shares = Map<number, Fraction>;

/** How one lottery stands to another under first-order stochastic dominance. */
export type Comparison = 'better' | 'worse' | 'same' | 'incomparable';

/** For each tie of the ranking, the total share of it and of all before it. */
export function cumulative(ranking: Ranking, shares: Shares): Fraction[] {
  let total = ZERO;
  return ranking.map((tie) => {
    for (const member of tie) if (shares.has(member)) total = total.add(shares.get(member)!);
    return total;
  });
}

/** F(R_i, a, M) down her list, and last for the outside option, which beats what she left off. */
export function curve(preferences: Ranking, shares: Shares): Fraction[] {
  const listed = new Set(preferences.flat());
  const offList = [...shares].filter(([object]) => !listed.has(object));
  const acceptable = offList.reduce((rest, [, amount]) => rest.sub(amount), ONE);
  return [...cumulative(preferences, shares), acceptable];
}

/** From the sign of the gap between two curves at each place. */
export function comparisonOf(signs: number[]): Comparison {
  const [above, below] = [signs.some((sign) => sign > 0), signs.some((sign) => sign < 0)];
  if (above) return below ? 'incomparable' : 'better';
  return below ? 'worse' : 'same';
}

export const compareCurves = (x: Fraction[], y: Fraction[]): Comparison =>
  comparisonOf(x.map((value, index) => value.compare(y[index])));

export const compareLotteries = (preferences: Ranking, x: Shares, y: Shares): Comparison =>
  compareCurves(curve(preferences, x), curve(preferences, y));
