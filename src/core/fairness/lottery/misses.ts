import { share } from '../../allocation.ts';
import { objectionToDemands } from '../../domain.ts';
import { UNACCEPTABLE, sharedLevels } from '../../market.ts';
import { type Fraction, isZero, ratio } from '../../numbers/exact.ts';
import type { Claim, Claims } from '../claims.ts';
import type { Seat } from './roster.ts';

/** Why a draw did not give an agent an object. */
export type Cause =
  /** She had a chance of it. */
  | 'luck'
  | 'no-capacity'
  | 'refused'
  /** All of it goes to higher priorities. */
  | 'outranked'
  /** All of it goes to those, or to her own class with no higher a chance of it or better. */
  | 'tied-behind'
  /** The allocation gives her none, though no axiom asks for that. */
  | 'mechanism';

export interface Miss {
  object: number;
  cause: Cause;
  chance: Fraction;
}

/**
 * The objects that she prefers to one of her seats, or to an unmet demand, best first. `claims`
 * are on the allocation that was drawn from.
 */
export function missesOf(claims: Claims, agent: number, seats: Seat[]): Miss[] {
  const { demand, preferences } = claims.problem.agents[agent];
  const worst = seats.length < demand ? null : seats[seats.length - 1].choice;
  return preferences
    .slice(0, (worst ?? Infinity) - 1)
    .flat()
    .filter((object) => !seats.some((seat) => seat.object === object))
    .map((object) => {
      const chance = share(claims.allocation, agent, object);
      return {
        object,
        chance,
        cause: isZero(chance) ? whyNoChance(claims, agent, object) : 'luck',
      };
    });
}

function whyNoChance(claims: Claims, agent: number, object: number): Cause {
  const { problem, given, holders, wanting } = claims;
  const { capacity } = problem.objects[object];
  const level = sharedLevels(problem)(agent, object);
  if (capacity === 0) return 'no-capacity';
  if (level === UNACCEPTABLE) return 'refused';
  if (given[object].lt(ratio(capacity))) return 'mechanism';
  const others = holders[object].filter((holder) => holder.level >= level);
  if (others.length === 0) return 'outranked';
  // With a demand above 1, a row is no lottery, and its sums are no chances.
  const hers = !objectionToDemands(problem) && wanting[object].find((x) => x.agent === agent);
  const isEarlier = (x: Claim) => hers && x.level === level && x.atLeast.lte(hers.atLeast);
  return others.every(isEarlier) ? 'tied-behind' : 'mechanism';
}
