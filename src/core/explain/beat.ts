// What a beat's narration claims about each object, as data. `wording/narration` adds the words.
import type { Piece } from '../allocation.ts';
import type { Procedure } from '../dc/procedure.ts';
import type { Proposal, Rejection, Step } from '../dc/step.ts';
import type { Outcome } from '../limit/outcome.ts';
import { groupBy } from '../lists.ts';
import { sharedLevels } from '../market.ts';
import { type Fraction, ONE, ZERO, ratio } from '../numbers/exact.ts';
import { OUTSIDE, type Problem } from '../problem.ts';

/** The pieces that are proposed to one object, or that go to the outside option. */
export interface Arrival {
  object: number;
  proposals: Proposal[];
  /** There is just one, and its agent already holds a piece there. */
  joins: boolean;
}

/** One object's choice in a step at which it rejects. */
export interface Choice {
  object: number;
  hasCapacity: boolean;
  /** In probabilistic Boston, the agents accepted for good in earlier steps. */
  settled: number[];
  /** The agents above the class that is cut off, who keep all that they ask for. */
  higher: number[];
  /** That class's agents, those of them who keep something, and its cut-off time. */
  tied: number[];
  keepers: number[];
  time: Fraction;
  /** Whether the cut-off takes time from a keeper. If not, it only turns latecomers away. */
  shortens: boolean;
  rejections: Map<Rejection['reason'], Rejection[]>;
}

/** An object's cut-off in the outcome, with the holders on each of its stairs. */
export type Staircase = { object: number } & (
  | { kind: 'no-capacity' }
  | { kind: 'open'; spare: Fraction }
  | { kind: 'cut'; untilEnd: number[]; cut: number[]; time: Fraction; hasLower: boolean }
);

export const agentsOf = (pieces: Piece[]): number[] => pieces.map(({ agent }) => agent);

/** Pieces grouped by object, in the problem's order, with the outside option last. */
export function inObjectOrder<T extends Piece>(pieces: T[]): [object: number, pieces: T[]][] {
  const place = (object: number) => (object === OUTSIDE ? Infinity : object);
  return [...groupBy(pieces, ({ object }) => object)].sort(([a], [b]) => place(a) - place(b));
}

export function arrivalsOf({ proposals, pieces }: Step): Arrival[] {
  const joins = ({ agent, object, to }: Piece) =>
    pieces.some((x) => x.agent === agent && x.object === object && !x.to.equals(to));
  return inObjectOrder(proposals).map(([object, proposals]) => ({
    object,
    proposals,
    joins: proposals.length === 1 && joins(proposals[0]),
  }));
}

export function choicesOf(problem: Problem, step: Step, procedure: Procedure): Choice[] {
  const levelOf = sharedLevels(problem);
  const [pieces, proposals] = [step.pieces, step.proposals].map((some) =>
    groupBy(some, ({ object }) => object),
  );
  return inObjectOrder(step.rejections).map(([object, rejections]) => {
    const present = pieces.get(object)!;
    // In DC all that is held is at stake again.
    const atStake = procedure === 'dc' ? present : proposals.get(object)!;
    const contenders = new Set(agentsOf(atStake));
    const { level, time } = step.cutoffs[object] ?? { level: 0, time: ZERO };
    const tied = atStake.filter(({ agent }) => levelOf(agent, object) === level);
    const keepers = tied.filter(({ from }) => from.lt(time));
    return {
      object,
      hasCapacity: problem.objects[object].capacity > 0,
      settled: agentsOf(present).filter((agent) => !contenders.has(agent)),
      higher: agentsOf(atStake).filter((agent) => levelOf(agent, object) < level),
      tied: agentsOf(tied),
      keepers: agentsOf(keepers),
      time,
      shortens: keepers.some(({ to }) => to.gt(time)),
      rejections: groupBy(rejections, ({ reason }) => reason),
    };
  });
}

export function staircasesOf(problem: Problem, { pieces, cutoffs, demand }: Outcome): Staircase[] {
  const levelOf = sharedLevels(problem);
  const holders = groupBy(pieces, ({ object }) => object);
  return problem.objects.map(({ capacity, priorities, acceptsUnlisted }, object) => {
    const cutoff = cutoffs[object];
    if (capacity === 0) return { object, kind: 'no-capacity' };
    if (!cutoff) return { object, kind: 'open', spare: ratio(capacity).sub(demand[object]) };
    const { level, time } = cutoff;
    const early = time.lt(ONE);
    const stairs = groupBy(
      agentsOf(holders.get(object)!),
      (agent) => early && levelOf(agent, object) === level,
    );
    const listed = priorities.reduce((count, tie) => count + tie.length, 0);
    const classes = priorities.length + Number(acceptsUnlisted && listed < problem.agents.length);
    const [untilEnd, cut] = [stairs.get(false) ?? [], stairs.get(true) ?? []];
    return { object, kind: 'cut', untilEnd, cut, time, hasLower: level + 1 < classes };
  });
}
