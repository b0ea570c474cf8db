// "Why this share?": the words for `core/explain/standing.ts` and `decision.ts`.
import { type Piece, measureOf } from '../core/allocation.ts';
import type { Decision } from '../core/explain/decision.ts';
import { type Standing, standingOf } from '../core/explain/standing.ts';
import type { Outcome } from '../core/limit/outcome.ts';
import { type Fraction, ONE, isZero, sum } from '../core/numbers/exact.ts';
import type { Problem } from '../core/problem.ts';
import { owners } from './narration/pieces.ts';
import { type Sentence, listed, objectList, say } from './sentence.ts';

interface ShareStory {
  /** How the agent comes to this share. */
  hers: Sentence;
  /** Who has the rest of the object, and by which rule. */
  rest: Sentence[];
}

export function explainShare(
  problem: Problem,
  outcome: Outcome,
  agent: number,
  object: number,
): ShareStory {
  const standing = standingOf(problem, outcome, agent, object);
  const { higher, tied, lower, spare } = standing;
  const groups: [Piece[], string][] = [
    [higher, 'By higher priority'],
    [tied, 'Tied with her, so first come, first served'],
    [lower, 'With lower priority, from what she does not ask for'],
  ];
  return {
    hers: tellAccess(standing),
    rest: [
      ...groups.flatMap(([pieces, rule]) =>
        pieces.length > 0 ? [say`${rule}: ${holdings(pieces)}.`] : [],
      ),
      ...(isZero(spare) ? [] : [say`Nobody whom it accepts asks for the remaining ${spare}.`]),
    ],
  };
}

function holdings(pieces: Piece[]): Sentence {
  return pieces.length <= 5
    ? listed(pieces.map((piece) => say`${{ agent: piece.agent }} has ${measureOf(piece)}`))
    : say`${owners(pieces)} have ${sum(pieces.map(measureOf))} in all`;
}

function tellAccess({ agent, object, access }: Standing): Sentence {
  const [she, it] = [{ agent }, { object }];
  switch (access.kind) {
    case 'unlisted':
      return say`${it} is not on the list of ${she}, so she never proposes to it.`;
    case 'refused':
      return say`${she} is not acceptable to ${it}.`;
    case 'no-capacity':
      return say`${it} has no capacity.`;
    case 'content':
      return say`${she} spends all her time on ${objectList(access.better)}, which she prefers, so she never needs ${it}.`;
  }
  const { isFirstChoice, better, start, until } = access;
  const arrival = isFirstChoice
    ? say`${it} is the first choice of ${she}, so she turns to it at time 0.`
    : better.length > 0
      ? say`${she} consumes ${objectList(better)}, which she prefers, until ${start}, and then turns to ${it}.`
      : say`${she} gets nothing that she prefers, so she turns to ${it} at time 0.`;
  if (until.equals(ONE)) return say`${arrival} It stays open to her until 1.`;
  if (isZero(until)) return say`${arrival} Agents of higher priority use all of it.`;
  const late = start.gte(until) ? 'That is too late: it' : 'It';
  return say`${arrival} ${late} cuts off her class at ${until}.`;
}

/** Her share in the outcome, and at the step on view if it differs there. */
export function tellShare(
  agent: number,
  object: number,
  final: Fraction,
  now?: { step: number; share: Fraction },
): Sentence {
  const meanwhile =
    now && !now.share.equals(final) ? say` At step ${now.step} she is at ${now.share}.` : [];
  return say`In the outcome, ${{ agent }} gets ${{ object }} with probability ${final}.${meanwhile}`;
}

export const tellDecision = ({ step, unsettledAt }: Decision): Sentence =>
  unsettledAt === null
    ? say`Step ${step} decides it.`
    : say`It is in play from step ${step}, and not yet settled at step ${unsettledAt}.`;
