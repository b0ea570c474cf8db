// What one agent is told of a draw.
import type { Cause, Miss } from '../../core/fairness/lottery/misses.ts';
import type { Seat } from '../../core/fairness/lottery/roster.ts';
import type { Shares } from '../../core/fairness/dominance.ts';
import { groupBy } from '../../core/lists.ts';
import { type Sentence, listed, say } from '../sentence.ts';
import { fullTitleOf } from './allocations.ts';
import { ordinal } from './compare.ts';
import type { Origin } from './draw.ts';

/** It follows her name. */
export function whatYouGet(seats: Seat[]): Sentence {
  if (seats.length === 0) return ['you get no place.'];
  const items = [...groupBy(seats, ({ object }) => object)].map(([object, [seat, ...more]]) => {
    const times = more.length > 0 ? ` ${more.length + 1} times` : '';
    const rank = seat.choice ? `your ${ordinal(seat.choice)} choice` : 'not on your list';
    return say`${{ object }}${times} (${rank})`;
  });
  return say`you get ${listed(items, Infinity)}.`;
}

/** `them` names one object or several. */
const CLAUSES: Record<Cause, (them: Sentence, many: boolean) => Sentence> = {
  luck: (them) => say`the draw went against you at ${them}, where you did have a chance`,
  'no-capacity': (them, many) => say`${them} ${many ? 'have' : 'has'} no places`,
  refused: (them, many) => say`${them} ${many ? 'do' : 'does'} not accept you`,
  outranked: (them) => say`every place at ${them} went to someone of higher priority than yours`,
  'tied-behind': (them) =>
    say`every place at ${them} went to someone of higher priority than yours, or of the same priority and with no more chance than you of that choice or better`,
  mechanism: (them) => say`the allocation that was drawn from gave you no chance of ${them}`,
};

/** Why she did no better, in one sentence. `shares` are her chances before the draw. */
export function whyThisResult(shares: Shares, seats: Seat[], misses: Miss[]): Sentence {
  if (misses.length === 0) {
    if (seats.length === 0) return ['You ranked nothing.'];
    const isCertain = [...shares.values()].every(({ d }) => d === 1n);
    const lead =
      seats.length === 1 && seats[0].choice === 1
        ? 'You ranked nothing higher'
        : 'You missed nothing that you ranked higher';
    return [
      `${lead}, and ${isCertain ? 'this result was certain' : 'the draw picked this from your chances'}.`,
    ];
  }
  const clauses = [...groupBy(misses, ({ cause }) => cause)].map(([cause, group]) =>
    CLAUSES[cause](listed(group.map(({ object }) => [{ object }])), group.length > 1),
  );
  return say`That is because ${clauses.flatMap((clause, k) => (k > 0 ? ['; ', ...clause] : clause))}.`;
}

export const whereItComesFrom = ({ name, seed, estimated }: Origin): string =>
  `The draw follows from the problem and the seed ${seed} alone, by ${estimated ? 'an estimate of ' : ''}` +
  `“${fullTitleOf(name)}”. Everyone who opens this link gets the same draw.`;
