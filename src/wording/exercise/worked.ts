import { consumedBy, standing, totalOf } from '../../core/exercise/bids.ts';
import type {
  Bid,
  CutoffQuestion,
  LosersQuestion,
  Question,
  SendQuestion,
  BidStanding,
} from '../../core/exercise/question.ts';
import { unique } from '../../core/lists.ts';
import { ratio } from '../../core/numbers/exact.ts';
import { OUTSIDE } from '../../core/problem.ts';
import { type Sentence, agentList, listed, say } from '../sentence.ts';
import { spellAnswer } from './prompts.ts';

const agentsOf = (bids: Bid[]): number[] => unique(bids.map(({ agent }) => agent));

/** The agents, and the form of a verb that suits their number. */
function subject(bids: Bid[], one: string, many: string): Sentence {
  const agents = agentsOf(bids);
  return say`${agentList(agents)} ${agents.length === 1 ? one : many}`;
}

/** The right answer, with its reason. */
export function workedAnswer(question: Question): Sentence {
  switch (question.kind) {
    case 'cutoff':
      return workedCutoff(question);
    case 'losers':
      return workedLosers(question);
    case 'send':
      return workedSending(question);
    case 'ending': {
      const next = question.step + 1;
      const [ending] = question.answer;
      if (ending === 'next') return say`Nobody is rejected in step ${next}, so the run ends there.`;
      return ending === 'later'
        ? say`Someone is rejected in step ${next}, but the run ends at a later step.`
        : say`The run never ends. Rejections go round a cycle for ever while the pieces shrink, so the steps approach a limit.`;
    }
    case 'equations':
      return say`Each holder starts where her last object ended, and stops at the cut-off unless her class is above it.`;
    case 'times':
      return say`With ${spellAnswer(question, question.answer)}, each of these objects gives out just its capacity.`;
    case 'outcome':
      return say`The length of each bar is the probability that the agent gets the object.`;
  }
}

const MOST_ADDED = 4;

function workedCutoff({ object, capacity, bids, time }: CutoffQuestion): Sentence {
  const first = standing(bids, 'settled', 'served');
  const room = ratio(capacity).sub(totalOf(first));
  const sharing = standing(bids, 'tied').filter(({ from }) => from.lt(time));
  const before =
    first.length > 0
      ? say`${subject(first, 'comes', 'come')} first, which leaves ${room}. `
      : say`${{ object }} has ${room} to give. `;
  if (sharing.length === 1 || sharing.length > MOST_ADDED) {
    return say`${before}${subject(sharing, 'has', 'have')} had that much by time ${time}.`;
  }
  const shares = sharing.map((bid) => say`${consumedBy([bid], time)} to ${{ agent: bid.agent }}`);
  return say`${before}By time ${time} it has given ${listed(shares)}, which is ${room} in all.`;
}

function workedLosers({ object, bids, time, answer }: LosersQuestion): Sentence {
  const it = { object };
  const lost = bids.filter((_, at) => answer[at] === '1');
  if (lost.length === 0) {
    return say`Demand for ${it} is ${totalOf(bids)}, within its capacity, so it rejects nobody.`;
  }
  const about = (among: Bid[], kind: BidStanding, words: (some: Bid[]) => Sentence) =>
    standing(among, kind).length > 0 ? [words(standing(among, kind))] : [];
  const tied = (some: Bid[]) =>
    time
      ? say`${subject(some, 'loses', 'lose')} what comes after ${time}.`
      : say`${subject(some, 'starts', 'start')} too late: ${it} is used up by then.`;
  const reasons = [
    ...about(bids, 'settled', (x) => say`${subject(x, 'was', 'were')} accepted for good.`),
    ...(standing(lost, 'tied').length > 0
      ? about(bids, 'served', (x) => say`${subject(x, 'has', 'have')} higher priority.`)
      : []),
    ...about(lost, 'tied', tied),
    ...about(lost, 'lower', (x) => {
      const ahead = subject(standing(bids, 'served', 'tied'), 'ranks', 'rank');
      return say`${subject(x, 'loses', 'lose')} all, since ${ahead} higher and nothing is left.`;
    }),
    ...about(lost, 'no-room', (x) => say`${subject(x, 'loses', 'lose')} all: ${it} has no room.`),
    ...about(lost, 'refused', (x) => say`${it} will not take ${agentList(agentsOf(x))}.`),
  ];
  return reasons.flatMap((reason, at) => (at > 0 ? [' ', ...reason] : reason));
}

function workedSending({ piece, isFull, answer }: SendQuestion): Sentence {
  const [she, it, next] = [{ agent: piece.agent }, { object: piece.object }, Number(answer[0])];
  if (next === OUTSIDE) {
    return say`${it} is last on the list of ${she}, so the piece goes to the outside option.`;
  }
  const although = isFull ? ', full as it is' : '';
  return say`${{ object: next }} comes after ${it} on the list of ${she}, so the piece goes there${although}.`;
}
