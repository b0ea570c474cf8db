import type { Procedure } from '../dc/procedure.ts';
import type { Step } from '../dc/step.ts';
import { unique } from '../lists.ts';
import { type Fraction, ratio } from '../numbers/exact.ts';
import { OUTSIDE, type Problem } from '../problem.ts';
import { bidsAt, denominatorOf, standing, totalOf } from './bids.ts';
import { type Bid, type Question, type SendQuestion, TOO_HARD } from './question.ts';

/** A beat asks about no more objects than this, and sends on no more pieces. */
const MOST_IN_A_BEAT = 8;
/** Past this many agents an object's pieces are a crowd, and cannot be pressed one by one. */
const MOST_PRESSED = 12;

const spans = ({ from, to }: Bid, time: Fraction): boolean => from.lt(time) && time.lt(to);

const cutAt = (bid: Bid, time: Fraction | null): Bid[] =>
  time && spans(bid, time)
    ? [
        { ...bid, to: time },
        { ...bid, from: time },
      ]
    : [bid];

/** At each object that rejects: where its cut-off is, if that falls within a piece, and who loses. */
export function choiceQuestions(problem: Problem, step: Step, procedure: Procedure): Question[] {
  const rejecting = unique(step.rejections.map(({ object }) => object)).sort((a, b) => a - b);
  const last = step.proposals.filter(({ object }) => object !== OUTSIDE).slice(0, 1);
  const objects = rejecting.length > 0 ? rejecting : last.map(({ object }) => object);

  return objects.slice(0, MOST_IN_A_BEAT).flatMap((object) => {
    const bids = bidsAt(problem, step, procedure, object);
    const cutoff = step.cutoffs[object];
    const splits = cutoff && standing(bids, 'tied').some((bid) => spans(bid, cutoff.time));
    const time = splits ? cutoff.time : null;
    const at = { step: step.number, object, capacity: problem.objects[object].capacity };
    const questions: Question[] = [];
    if (time && time.d < TOO_HARD && denominatorOf(bids) < TOO_HARD) {
      questions.push({ kind: 'cutoff', ...at, bids, time, answer: [time.toFraction()] });
    }
    if (bids.length <= MOST_PRESSED) {
      const parts = bids.flatMap((bid) => cutAt(bid, time));
      const isLost = ({ agent, from }: Bid) =>
        step.rejections.some((x) => x.agent === agent && x.object === object && x.from.lte(from));
      const answer = parts.map((part) => (isLost(part) ? '1' : '0'));
      questions.push({ kind: 'losers', ...at, bids: parts, time, answer });
    }
    return questions;
  });
}

/** Where each rejected piece goes, object by object. */
export function sendQuestions(problem: Problem, step: Step): SendQuestion[] {
  function isFull(object: number): boolean {
    if (object === OUTSIDE) return false;
    const lost = totalOf(step.rejections.filter((piece) => piece.object === object));
    return step.demand[object].sub(lost).gte(ratio(problem.objects[object].capacity));
  }
  return [...step.rejections]
    .sort((x, y) => x.object - y.object || x.agent - y.agent)
    .slice(0, MOST_IN_A_BEAT)
    .map(({ agent, object, from, to, next }) => ({
      kind: 'send',
      step: step.number,
      piece: { agent, object, from, to },
      list: [...problem.agents[agent].preferences.flat(), OUTSIDE],
      objects: problem.objects.length,
      isFull: isFull(next),
      answer: [String(next)],
    }));
}
