// What went wrong in a wrong answer. A mistake is named when the answer is what that wrong rule
// would give, and the rules are tried from the commonest down.
import type { Piece } from '../allocation.ts';
import { type Fraction, ONE, ZERO, isZero, ratio, sum } from '../numbers/exact.ts';
import { consumedBy, givenBy, standing, totalOf } from './bids.ts';
import {
  type Answer,
  type CutoffQuestion,
  type Fullness,
  type LosersQuestion,
  type Moment,
  type OutcomeQuestion,
  type Question,
  type SendQuestion,
  type TimesQuestion,
  numberIn,
  objectOf,
} from './question.ts';

export type Mistake =
  | 'equal-shares'
  | 'equal-losses'
  | 'earlier-keeps-all'
  | 'priority-ignored'
  | 'capacity-ignored'
  | 'acceptance-undone'
  | 'refusal-ignored'
  | 'lost-before-cutoff'
  | 'kept-after-cutoff'
  | 'not-full'
  | 'rounded'
  | 'skipped-full'
  | 'skipped'
  | 'went-back'
  | 'unlisted'
  | 'wrong-ending'
  | 'wrong-start'
  | 'wrong-stop'
  | 'unsolved'
  | 'time-for-share'
  | 'wrong-share';

/** `answer` fits the question, and is not the right one. */
export function mistakeIn(question: Question, answer: Answer): Mistake {
  switch (question.kind) {
    case 'cutoff':
      return inCutoff(question, numberIn(answer[0]));
    case 'losers':
      return inLosers(question, answer);
    case 'send':
      return inSending(question, Number(answer[0]));
    case 'ending':
      return 'wrong-ending';
    case 'equations':
      return firstWrong(question, answer) % 2 === 0 ? 'wrong-start' : 'wrong-stop';
    case 'times':
      return isRounded(question, answer) ? 'rounded' : 'unsolved';
    case 'outcome':
      return inOutcome(question, answer);
  }
}

/** The place of the first entry that is wrong. */
export const firstWrong = (question: Question, answer: Answer): number =>
  answer.findIndex((entry, at) => entry !== question.answer[at]);

/** Whether every wrong entry is a decimal within 1/100 of the right one. */
function isRounded(question: Pick<Question, 'answer'>, answer: Answer): boolean {
  return answer.every((entry, at) => {
    const [given, right] = [numberIn(entry), numberIn(question.answer[at])];
    const isDecimal = 10n ** 30n % given.d === 0n && given.d % 5n === 0n;
    return given.equals(right) || (isDecimal && given.sub(right).abs().lt(ratio(1, 100)));
  });
}

function inCutoff({ bids, capacity, answer }: CutoffQuestion, time: Fraction): Mistake {
  if (isRounded({ answer }, [time.toFraction()])) return 'rounded';
  const tied = standing(bids, 'tied');
  const whole = ratio(capacity);
  const room = whole.sub(givenBy(bids, ZERO));
  const each = (amount: Fraction) => amount.div(ratio(tied.length));

  if (tied.length > 1 && tied.some(({ from }) => time.sub(from).equals(each(room)))) {
    return 'equal-shares';
  }
  const acceptable = bids.filter((bid) => bid.standing !== 'refused');
  if ([acceptable, tied].some((some) => consumedBy(some, time).equals(whole))) {
    return standing(bids, 'settled').length > 0 ? 'acceptance-undone' : 'priority-ignored';
  }
  const exists = ({ from, to }: Piece) => from.lt(to);
  const held = tied.map((bid) => ({ ...bid, from: bid.heldFrom })).filter(exists);
  const added = tied.map((bid) => ({ ...bid, to: bid.heldFrom })).filter(exists);
  if (held.length > 0 && added.length > 0) {
    const leftOver = consumedBy(added, time);
    const ends = [...held.map((x) => x.to), ...added.map((x) => x.from)];
    const isAtAnEnd = !isZero(time) && ends.some((end) => end.equals(time));
    if (isAtAnEnd || (!isZero(leftOver) && totalOf(held).add(leftOver).equals(room))) {
      return 'earlier-keeps-all';
    }
  }
  const excess = totalOf(tied).sub(room);
  if (tied.length > 1 && tied.some(({ to }) => to.sub(time).equals(each(excess)))) {
    return 'equal-losses';
  }
  return capacity > 1 && givenBy(bids, time).equals(ONE) ? 'capacity-ignored' : 'not-full';
}

function inLosers({ bids, answer: right }: LosersQuestion, answer: Answer): Mistake {
  const spared = bids.filter((_, at) => right[at] > answer[at]);
  const wronged = bids.filter((_, at) => right[at] < answer[at]);
  const hasCutoff = standing(bids, 'tied').length > 0;
  if (standing(wronged, 'settled').length > 0) return 'acceptance-undone';
  if (standing(spared, 'refused').length > 0) return 'refusal-ignored';
  const pressesNew = bids.some((bid, at) => answer[at] === '1' && bid.from.lt(bid.heldFrom));
  const pressesHeld = bids.some((bid, at) => answer[at] === '1' && bid.heldFrom.lte(bid.from));
  if (pressesNew && !pressesHeld && spared.some(({ heldFrom, to }) => heldFrom.lt(to))) {
    return 'earlier-keeps-all';
  }
  if (!hasCutoff) return 'not-full';
  if (standing(wronged, 'served').length + standing(spared, 'lower').length > 0) {
    return 'priority-ignored';
  }
  const outranked = standing(bids, 'served', 'lower').length > 0;
  const isSplit = new Set(bids.map(({ agent }) => agent)).size < bids.length;
  if (!isSplit) return outranked && wronged.length > 0 ? 'priority-ignored' : 'not-full';
  return wronged.length > 0 ? 'lost-before-cutoff' : 'kept-after-cutoff';
}

function inSending({ piece, list, isFull }: SendQuestion, object: number): Mistake {
  if (!list.includes(object)) return 'unlisted';
  if (list.indexOf(object) <= list.indexOf(piece.object)) return 'went-back';
  return isFull ? 'skipped-full' : 'skipped';
}

function inOutcome(question: OutcomeQuestion, answer: Answer): Mistake {
  if (isRounded(question, answer)) return 'rounded';
  const at = firstWrong(question, answer);
  const piece = question.pieces.find(
    ({ agent, object }) => object >= 0 && agent * question.objects + object === at,
  );
  return piece?.to.equals(numberIn(answer[at])) ? 'time-for-share' : 'wrong-share';
}

/** The left side of an equation, with these times put in. */
export function leftSide({ equations }: TimesQuestion, of: Fullness, times: Answer): Fraction {
  const valueOf = (moment: Moment) =>
    numberIn(times[equations.findIndex(({ object }) => object === objectOf(moment))] ?? moment);
  return sum(of.holders.map(({ start, stop }) => valueOf(stop).sub(valueOf(start))));
}
