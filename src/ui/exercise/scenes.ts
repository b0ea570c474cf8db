// The picture behind each question. It holds what has been worked out so far and nothing more: no
// tick, lane or lens that comes from a rejection still to be found.
import type { Step } from '../../core/dc/step.ts';
import type { Answer, LosersQuestion, Question } from '../../core/exercise/question.ts';
import type { Outcome } from '../../core/limit/outcome.ts';
import { max, min } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { type Bar, type Pair, type Scene, outcomeScene, stepScene } from '../../figure/scene.ts';

/** The objects before `next` have chosen, and the others have not. */
function choosing(problem: Problem, step: Step, next: number): Scene {
  const rejects = new Set(step.rejections.map(({ object }) => object));
  const hasChosen = ({ object }: Pair) => object < next && rejects.has(object);
  return {
    bars: [
      ...stepScene(problem, step, 'choose').bars.filter(hasChosen),
      ...stepScene(problem, step, 'propose').bars.filter((bar) => !hasChosen(bar)),
    ].map((bar) => ({ ...bar, source: undefined })),
    cutoffs: step.cutoffs.map((cutoff, object) => (object < next ? cutoff : null)),
    demand: step.demand,
  };
}

/** The pieces at the object, with those that are pressed shown as rejected. */
function pressed({ bids }: LosersQuestion, entries: Answer): Bar[] {
  return bids.flatMap(({ agent, object, from, to, heldFrom }, at): Bar[] => {
    if (entries[at] === '1') return [{ agent, object, from, to, state: 'rejected' }];
    const parts: Bar[] = [
      { agent, object, from, to: min(to, heldFrom), state: 'new' },
      { agent, object, from: max(from, heldFrom), to, state: 'held' },
    ];
    return parts.filter((part) => part.from.lt(part.to));
  });
}

/** The objects have chosen, and the rejected pieces that `isSent` picks have moved on. */
function sending(problem: Problem, step: Step, isSent: (piece: Pair) => boolean): Scene {
  const sent = step.rejections.filter(isSent);
  const { bars } = stepScene(problem, step, 'choose');
  return {
    bars: [
      ...bars.filter((bar) => bar.state !== 'rejected' || !isSent(bar)),
      ...sent.map(({ agent, object, from, to, next }): Bar => {
        return { agent, object: next, from, to, state: 'new', source: object };
      }),
    ],
    vacated: sent,
    outside: true,
  };
}

export interface Situation {
  problem: Problem;
  question: Question;
  /** The step that the question is about. */
  step: Step;
  /** Needed for the question on the outcome only. */
  outcome?: Outcome;
}

/** `isClosed` once the answer is known. `entries` are what the student has put so far. */
export function sceneFor(situation: Situation, entries: Answer, isClosed: boolean): Scene {
  const { problem, question, step, outcome } = situation;
  switch (question.kind) {
    case 'cutoff':
      return choosing(problem, step, question.object);
    case 'losers': {
      const scene = choosing(problem, step, question.object + Number(isClosed));
      if (isClosed) return scene;
      const others = scene.bars.filter(({ object }) => object !== question.object);
      return { ...scene, bars: [...others, ...pressed(question, entries)] };
    }
    case 'send': {
      const { agent, object } = question.piece;
      const order = (piece: Pair) => piece.object - object || piece.agent - agent;
      return sending(problem, step, (piece) => order(piece) < Number(isClosed));
    }
    case 'ending':
      return sending(problem, step, () => true);
    case 'equations':
    case 'times':
      return choosing(problem, step, 0);
    case 'outcome': {
      const { bars, cutoffs } = outcomeScene(problem, outcome!);
      return { bars: isClosed ? bars : bars.map((bar) => ({ ...bar, amount: null })), cutoffs };
    }
  }
}
