// What is said under the bars. `core/explain/beat.ts` gives the claims, and `narration/` their words.
import type { Piece } from '../core/allocation.ts';
import type { Survey } from '../core/cycles/survey.ts';
import type { Procedure } from '../core/dc/procedure.ts';
import type { Step } from '../core/dc/step.ts';
import { arrivalsOf, choicesOf, inObjectOrder, staircasesOf } from '../core/explain/beat.ts';
import { endingOf } from '../core/explain/ending.ts';
import type { Outcome } from '../core/limit/outcome.ts';
import { range } from '../core/lists.ts';
import type { Problem } from '../core/problem.ts';
import { summariseChoices, tellChoice } from './narration/choices.ts';
import { tellEnding } from './narration/ending.ts';
import { summariseArrivals, tellArrival } from './narration/proposals.ts';
import { FAIRNESS, tellStaircase } from './narration/staircases.ts';
import { type Sentence, plainText, say } from './sentence.ts';

/** The two halves of a step. */
export type Beat = 'propose' | 'choose';

export const BEAT_TITLES: Record<Beat, string> = {
  propose: 'agents propose',
  choose: 'objects choose',
};

/** What happens at one object in a beat, and why. */
export interface Passage {
  object: number;
  sentence: Sentence;
}

export interface Narration {
  /** One for each object at which something happens, in order, with the outside option last. */
  passages: Passage[];
  /** The beat in one or two lines. */
  summary: Sentence;
  /** What to show when no object is picked: the passages if they are short, then `closing`. */
  whole: Sentence[];
  /** Whether `whole` sums up several passages that it leaves out. */
  isBusy: boolean;
  /** Says so if a rejection cycle closes in this beat. */
  closing: Sentence[];
}

/** A beat of a run, or its outcome, with as much as is known of the whole run. */
type Moment = { problem: Problem; procedure: Procedure; outcome?: Outcome; survey?: Survey } & (
  { beat: Beat; step: Step } | { beat: 'outcome'; step?: undefined; outcome: Outcome }
);

interface Options {
  /** The number of steps, where that is known. */
  length?: number | null;
  /** If false, nothing tells whether or when the run ends. */
  showsEnding?: boolean;
}

/** In characters: about two lines of a projector's narration for a summary, and three for a beat. */
const LONGEST_SUMMARY = 150;
const LONGEST_WHOLE = 220;
const MOST_IN_WHOLE = 3;
/** On paper a beat has more room, but not for every object of a large problem. */
const MOST_PRINTED = 12;

const SHARES = say`The length of each bar is the probability that the agent gets the object.`;

const lengthOf = (problem: Problem, sentences: Sentence[]): number =>
  plainText(problem, sentences.flat()).length;

function tellBeat(
  problem: Problem,
  step: Step,
  beat: Beat,
  procedure: Procedure,
  showsEnding = true,
): Pick<Narration, 'passages' | 'summary'> {
  const fitting = ([named, counted]: [Sentence, Sentence]) =>
    lengthOf(problem, [named]) <= LONGEST_SUMMARY ? named : counted;
  if (beat === 'propose') {
    const arrivals = arrivalsOf(step);
    const passages = arrivals.map((x) => ({ object: x.object, sentence: tellArrival(x) }));
    return { passages, summary: fitting(summariseArrivals(arrivals)) };
  }
  if (step.rejections.length === 0) {
    const end = showsEnding ? ' and the run ends' : '';
    return { passages: [], summary: say`No object is over capacity, so nobody is rejected${end}.` };
  }
  const choices = choicesOf(problem, step, procedure);
  const passages = choices.map((x) => ({ object: x.object, sentence: tellChoice(x) }));
  return { passages, summary: fitting(summariseChoices(choices)) };
}

/** In step 1 all do the same, and in the last beat nothing happens: the summary says it all. */
const isSummedUp = (step: Step, beat: Beat): boolean =>
  beat === 'propose' ? step.number === 1 : step.rejections.length === 0;

export function narrateFrame(moment: Moment, options: Options = {}): Narration {
  const { problem, procedure, outcome, survey } = moment;
  const { length = null, showsEnding = true } = options;
  if (!moment.step) {
    const [ending, shares] = narrateOutcome(moment.outcome, length);
    // Probabilistic Boston has no staircases, and need not be fair.
    const staircases = procedure === 'dc' ? staircasesOf(problem, moment.outcome) : [];
    const summary = procedure === 'dc' ? FAIRNESS : shares;
    return {
      passages: staircases.map((x) => ({ object: x.object, sentence: tellStaircase(x) })),
      summary,
      whole: showsEnding ? [ending, summary] : [summary],
      isBusy: staircases.length > 1,
      closing: [],
    };
  }
  const { step, beat } = moment;
  const { passages, summary } = tellBeat(problem, step, beat, procedure, showsEnding);
  const closes = beat === 'choose' && survey?.cycles.some((x) => x.closesAt === step.number);
  const verdict = showsEnding && outcome ? ` ${tellEnding(endingOf(outcome, survey))}.` : '';
  const closing = closes ? [say`This closes a rejection cycle.${verdict}`] : [];
  const sentences = passages.map(({ sentence }) => sentence);
  const fits =
    sentences.length === 1 ||
    (sentences.length <= MOST_IN_WHOLE && lengthOf(problem, sentences) <= LONGEST_WHOLE);
  const told = fits && !isSummedUp(step, beat) ? sentences : [summary];
  return { passages, summary, whole: [...told, ...closing], isBusy: !fits, closing };
}

/** The objects of a moment's passages, without making their words. */
export function objectsOf({ problem, procedure, step, beat }: Moment): number[] {
  if (!step) return procedure === 'dc' ? range(problem.objects.length) : [];
  const pieces: Piece[] = beat === 'propose' ? step.proposals : step.rejections;
  return inObjectOrder(pieces).map(([object]) => object);
}

/** One beat in full, for print. */
export function narrate(
  problem: Problem,
  step: Step,
  beat: Beat,
  procedure: Procedure = 'dc',
): Sentence[] {
  const { passages, summary } = tellBeat(problem, step, beat, procedure);
  if (isSummedUp(step, beat)) return [summary];
  const told = passages.slice(0, MOST_PRINTED).map(({ sentence }) => sentence);
  return told.length < passages.length ? [summary, ...told] : told;
}

/** How the run comes to its outcome, and how to read the bars there. */
export function narrateOutcome(outcome: Outcome, length: number | null): Sentence[] {
  const result = outcome.terminates
    ? ', and what is held becomes final.'
    : ', but its steps converge. This is their exact limit.';
  return [say`${tellEnding(endingOf(outcome, { length }))}${result}`, SHARES];
}

/** The words after "Outcome" in the stage's title. */
export function outcomeTitle({ terminates }: Outcome, showsEnding = true): string {
  if (!showsEnding) return 'who gets what';
  return terminates ? 'the run ends' : 'the exact limit';
}
