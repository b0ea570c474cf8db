// What a student can be asked, and the form of her answers. Hand-ins store answers in this form and
// in the order of `exerciseOf`, so neither may change: see docs/homework.md.
import type { Piece } from '../allocation.ts';
import { type Fraction, ratio } from '../numbers/exact.ts';

/** An entry for each blank of a question. A number is written in lowest terms, as `3/4`. */
export type Answer = string[];

/**
 * How an object treats a piece:
 * - `settled`: accepted for good in an earlier step of probabilistic Boston.
 * - `served`: in full, since her class is above the cut-off's or there is no cut-off.
 * - `tied`: until the cut-off's time. `lower`: not at all, since her class is below the cut-off's.
 * - `no-room`: not at all, since there is nothing to give. `refused`: she is unacceptable.
 */
export type BidStanding = 'settled' | 'served' | 'tied' | 'lower' | 'no-room' | 'refused';

/** A piece that is before an object when it chooses. */
export interface Bid extends Piece {
  standing: BidStanding;
  /** What comes before this time was proposed in this step, and the rest was held already. */
  heldFrom: Fraction;
}

interface Asked<Kind extends string> {
  kind: Kind;
  /** The step that it is about. For the last three kinds, the step after those worked through. */
  step: number;
  answer: Answer;
}

interface AtObject {
  object: number;
  capacity: number;
  bids: Bid[];
}

/** The answer is the time. */
export type CutoffQuestion = Asked<'cutoff'> & AtObject & { time: Fraction };

/** The bids are cut in two at `time`, if there is one. The answer has 1 for each that is lost. */
export type LosersQuestion = Asked<'losers'> & AtObject & { time: Fraction | null };

/** The answer is the index of the object that the piece goes to. */
export interface SendQuestion extends Asked<'send'> {
  piece: Piece;
  /** Her list, and then the outside option. */
  list: number[];
  /** How many objects there are. */
  objects: number;
  /** Whether the object that it goes to has nothing free. */
  isFull: boolean;
}

/** The run ends at the next step, at a later one, or never. */
export const ENDINGS = ['next', 'later', 'never'] as const;
export type Ending = (typeof ENDINGS)[number];
export type EndingQuestion = Asked<'ending'>;

/** `0`, `1`, or `t2` for the cut-off time of object 2. */
export type Moment = string;
export const cutoffOf = (object: number): Moment => `t${object}`;
export const objectOf = (moment: Moment): number | null =>
  moment.startsWith('t') ? Number(moment.slice(1)) : null;

/** "The object is full": the lengths of its holders' pieces add up to its capacity. */
export interface Fullness {
  object: number;
  capacity: number;
  holders: { agent: number; start: Moment; stop: Moment }[];
}

/** The answer has each holder's start and stop. */
export type EquationsQuestion = Asked<'equations'> & { equations: Fullness[] };

/** The answer has a time for each equation. */
export type TimesQuestion = Asked<'times'> & { equations: Fullness[] };

/** The answer is the matrix, row by row. */
export type OutcomeQuestion = Asked<'outcome'> & { pieces: Piece[]; objects: number };

export type Question =
  | CutoffQuestion
  | LosersQuestion
  | SendQuestion
  | EndingQuestion
  | EquationsQuestion
  | TimesQuestion
  | OutcomeQuestion;

/** Nobody can be asked to work with a denominator of this size. */
export const TOO_HARD = 10_000n;

const NUMBER = /^(0|[1-9]\d{0,29})(\/[1-9]\d{0,29})?$/;

export function numberIn(entry: string): Fraction {
  const [above, below = '1'] = entry.split('/');
  return ratio(BigInt(above), BigInt(below));
}

/** When a holder of this equation's object might start, and when she might stop. */
export const momentsFor = (equations: Fullness[], object: number) => ({
  start: ['0', ...equations.flatMap((x) => (x.object === object ? [] : cutoffOf(x.object)))],
  stop: [cutoffOf(object), '1'],
});

/** Whether this could be said in answer to the question, rightly or not. */
export function fits(question: Question, answer: Answer): boolean {
  if (answer.length !== question.answer.length) return false;
  switch (question.kind) {
    case 'losers':
      return answer.every((entry) => entry === '0' || entry === '1');
    case 'send':
      return /^(-1|0|[1-9]\d*)$/.test(answer[0]) && Number(answer[0]) < question.objects;
    case 'ending':
      return ENDINGS.some((ending) => ending === answer[0]);
    case 'equations':
      return question.equations
        .flatMap(({ object, holders }) => {
          const { start, stop } = momentsFor(question.equations, object);
          return holders.flatMap(() => [start, stop]);
        })
        .every((options, at) => options.includes(answer[at]));
    default:
      return answer.every((entry) => NUMBER.test(entry) && numberIn(entry).toFraction() === entry);
  }
}

export const isSame = (x: Answer, y: Answer): boolean =>
  x.length === y.length && x.every((entry, at) => entry === y[at]);
