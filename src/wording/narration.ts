import { type Piece, measureOf } from '../core/allocation.ts';
import type { Outcome } from '../core/limit/outcome.ts';
import type { Procedure } from '../core/dc/procedure.ts';
import type { Proposal, Rejection, Step } from '../core/dc/step.ts';
import { type Contest, contestsOf } from '../core/explain/contest.ts';
import { groupBy, unique } from '../core/lists.ts';
import { OUTSIDE, type Problem } from '../core/problem.ts';
import { isShort } from './numbers.ts';
import { type Sentence, agentList, during, listed, say } from './sentence.ts';

/** The two halves of a step. */
export type Beat = 'propose' | 'choose';

export const BEAT_TITLES: Record<Beat, string> = {
  propose: 'agents propose',
  choose: 'objects choose',
};

const MOST_TOLD = 12;

const agentsOf = (pieces: Piece[]): Sentence => agentList(pieces.map(({ agent }) => agent));
const verb = (subjects: unknown[], one: string, many: string) =>
  subjects.length === 1 ? one : many;

/** Long end points all round to the same decimal, so such a piece is known by its length. */
const span = (piece: Piece): Sentence =>
  isShort(piece.from) && isShort(piece.to)
    ? during(piece)
    : say`a piece of length ${measureOf(piece)}`;

/** What happens in one beat, and why. */
export function narrate(
  problem: Problem,
  step: Step,
  beat: Beat,
  procedure: Procedure = 'dc',
): Sentence[] {
  if (beat === 'propose') {
    return step.number === 1 ? [firstProposals(step)] : proposals(step);
  }
  if (step.rejections.length === 0) {
    return [say`No object is over capacity, so nobody is rejected and the run ends.`];
  }
  const contestAt = contestsOf(problem, step, procedure);
  const objects = unique(step.rejections.map(({ object }) => object)).sort((a, b) => a - b);
  const told = objects
    .slice(0, MOST_TOLD)
    .flatMap((object) => explainChoice(problem, step, object, contestAt(object)));
  return [...told, ...untold(objects.length, 'objects reject')];
}

/** One object's choice: a sentence for each reason that it has to reject. */
export function explainChoice(
  problem: Problem,
  step: Step,
  object: number,
  contest: Contest,
): Sentence[] {
  const rejections = step.rejections.filter((rejection) => rejection.object === object);
  return [...groupBy(rejections, ({ reason }) => reason).values()]
    .sort((x, y) => Number(y[0].reason === 'time') - Number(x[0].reason === 'time'))
    .map((alike) => explainRejections(problem, step, alike, contest));
}

const untold = (count: number, what: string): Sentence[] =>
  count > MOST_TOLD ? [say`In all, ${count} ${what} in this step.`] : [];

function firstProposals({ proposals }: Step): Sentence {
  const groups = [...groupBy(proposals, ({ object }) => object)].sort(([a], [b]) => a - b);
  const choices = groups.map(([object, pieces]) => say`${agentsOf(pieces)} to ${{ object }}`);
  const parts = choices.slice(0, MOST_TOLD).flatMap((x, index) => (index ? ['; ', ...x] : x));
  const rest = choices.length > MOST_TOLD ? '; and so on' : '';
  return say`Each agent proposes to consume her favourite object for the whole of [0,\u00a01]: ${parts}${rest}.`;
}

function proposals(step: Step): Sentence[] {
  const told = step.proposals.slice(0, MOST_TOLD).map((proposal) => tellProposal(step, proposal));
  return [...told, ...untold(step.proposals.length, 'pieces move')];
}

function tellProposal(step: Step, proposal: Proposal): Sentence {
  const { agent, object, source, to } = proposal;
  const lost = say`${{ agent }} lost ${span(proposal)} at ${{ object: source! }}`;
  if (object === OUTSIDE) {
    return say`${lost}. Her list has run out, so she spends that time on the outside option.`;
  }
  const whole = step.pieces.find((piece) => piece.agent === agent && piece.object === object)!;
  const merge = whole.to.equals(to) ? '' : ', where it joins the piece she holds';
  return say`${lost} and proposes it to her next choice, ${{ object }}${merge}.`;
}

function explainRejections(
  problem: Problem,
  step: Step,
  rejections: Rejection[],
  { first, tied }: Contest,
): Sentence {
  const [{ object, reason }] = rejections;
  const it = { object };
  const lose = losses(rejections);
  if (reason === 'unacceptable') return say`${it} will not take ${agentsOf(rejections)}: ${lose}.`;
  if (reason === 'no-room') {
    const why = problem.objects[object].capacity === 0 ? 'has no capacity' : 'is already given out';
    return say`${it} ${why}: ${lose}.`;
  }
  if (reason === 'priority') {
    const have = verb(tied, 'has', 'have');
    return say`At ${it}, ${agentsOf(tied)} ${have} higher priority and nothing is left over: ${lose}.`;
  }
  const { time } = step.cutoffs[object]!;
  const served = first.length > 0 ? say`${it} serves ${agentsOf(first)} first. ` : [];
  const there = first.length > 0 ? 'for the rest' : say`at ${it}`;
  if (tied.length === 1) {
    return say`${served}${agentsOf(tied)} consumes the rest until it runs out at ${time}, and loses ${span(rejections[0])}.`;
  }
  const all = rejections.length === tied.length && sameLosses(rejections).length === 1;
  return say`${served}${agentsOf(tied)} tie ${there}: first come, first served, until it runs out at ${time}. ${all ? say`Each loses ${span(rejections[0])}` : lose}.`;
}

/** Equal times within a step are one and the same object. */
const sameLosses = (rejections: Rejection[]): Rejection[][] =>
  [...groupBy(rejections, ({ from }) => from).values()].flatMap((some) => [
    ...groupBy(some, ({ to }) => to).values(),
  ]);

function losses(rejections: Rejection[]): Sentence {
  const same = sameLosses(rejections);
  if (same.length > 3) return say`${rejections.length} agents lose time`;
  return listed(
    same.map(
      (alike) => say`${agentsOf(alike)} ${verb(alike, 'loses', 'each lose')} ${span(alike[0])}`,
    ),
  );
}

/** `length` is the number of steps, where that is known. */
export function narrateOutcome({ terminates }: Outcome, length: number | null): Sentence[] {
  const shares = 'The length of each bar is the probability that the agent gets the object.';
  if (!terminates) {
    return [say`The run never ends, but its steps converge. This is their exact limit. ${shares}`];
  }
  const end = length === null ? 'in the end' : `at step ${length}`;
  return [say`Nobody is rejected ${end}, so what is held becomes final. ${shares}`];
}
