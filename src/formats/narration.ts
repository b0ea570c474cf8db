import { type Piece, measureOf } from '../core/allocation.ts';
import type { Outcome } from '../core/dc/outcome.ts';
import type { Proposal, Rejection, Step } from '../core/dc/step.ts';
import { groupBy } from '../core/lists.ts';
import { priorityLevels } from '../core/market.ts';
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
export function narrate(problem: Problem, step: Step, beat: Beat): Sentence[] {
  if (beat === 'propose') {
    return step.number === 1 ? [firstProposals(step)] : proposals(step);
  }
  if (step.rejections.length === 0) {
    return [say`No object is over capacity, so nobody is rejected and the run ends.`];
  }
  const levelOf = priorityLevels(problem);
  const byObject = [...groupBy(step.rejections, ({ object }) => object)].sort(([a], [b]) => a - b);
  const told = byObject.slice(0, MOST_TOLD).map(([object, rejections]) => {
    const present = step.pieces.filter((piece) => piece.object === object);
    const level = step.cutoffs[object]?.level ?? 0;
    return [...groupBy(rejections, ({ reason }) => reason).values()]
      .sort((x, y) => Number(y[0].reason === 'time') - Number(x[0].reason === 'time'))
      .map((alike) =>
        explainRejections(problem, step, alike, {
          higher: present.filter(({ agent }) => levelOf(agent, object) < level),
          tied: present.filter(({ agent }) => levelOf(agent, object) === level),
        }),
      );
  });
  return [...told.flat(), ...untold(byObject.length, 'objects reject')];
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
  { higher, tied }: { higher: Piece[]; tied: Piece[] },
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
    const holders = [...higher, ...tied];
    const have = verb(holders, 'has higher priority and uses', 'have higher priority and use');
    return say`At ${it}, ${agentsOf(holders)} ${have} it up: ${lose}.`;
  }
  const { time } = step.cutoffs[object]!;
  const first = higher.length > 0 ? say`${it} serves ${agentsOf(higher)} first. ` : [];
  const there = higher.length > 0 ? 'for the rest' : say`at ${it}`;
  return tied.length > 1
    ? say`${first}${agentsOf(tied)} tie ${there}, so it is first come, first served until it runs out at ${time}: ${lose}.`
    : say`${first}${agentsOf(tied)} consumes what is left until it runs out at ${time}: ${lose}.`;
}

function losses(rejections: Rejection[]): Sentence {
  const same = groupBy(rejections, ({ from, to }) => `${from.n}/${from.d} ${to.n}/${to.d}`);
  if (same.size > 3) return say`${rejections.length} agents lose time there`;
  return listed(
    [...same.values()].map(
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
