import { type Allocation, type Piece, columnSums } from '../core/allocation.ts';
import type { Cutoff, Outcome } from '../core/limit/outcome.ts';
import type { Step } from '../core/dc/step.ts';
import { groupBy } from '../core/lists.ts';
import { type Fraction, ONE, ZERO, isZero } from '../core/numbers/exact.ts';
import { OUTSIDE, type Problem } from '../core/problem.ts';
import type { Beat } from '../wording/narration.ts';

export interface Bar extends Piece {
  state: 'held' | 'new' | 'rejected';
  /** For a new bar, the object that it travels from. */
  source?: number | null;
  /** The share that it stands for, if not its length. Null leaves the bar without a number. */
  amount?: Fraction | null;
  /** Outlined, as the witness of a claim. */
  marked?: boolean;
}

export type Pair = Pick<Piece, 'agent' | 'object'>;

/** What a figure of bars shows, in exact terms. */
export interface Scene {
  bars: Bar[];
  /** Pairs that get a lane even without a bar. */
  lanes?: Pair[];
  /** Pairs that get one if there is room to spare, so that the picture holds still. */
  spare?: Pair[];
  /** The lanes that pieces have just left, which are the last empty ones to go. */
  vacated?: Pair[];
  /** Gives the outside option a row even if nobody has it. */
  outside?: boolean;
  cutoffs?: (Cutoff | null)[];
  /** Each object's demand, to set against its capacity. */
  demand?: Fraction[];
  /** The pieces that move in either beat of the step. The lens follows the small ones. */
  moving?: Piece[];
  /** The limit, drawn as a ghost. */
  limit?: Pick<Outcome, 'pieces' | 'cutoffs'>;
  /** Where the time axis ends, if not at 1. */
  end?: Fraction;
  /** What the axis measures, if not time. */
  axis?: string;
}

export const pairKey = ({ agent, object }: Pair): number => agent * 2 ** 16 + object;

/** With more agents than this there is never room for empty lanes. */
const MOST_WITH_SPARE = 32;
/** So many moving pieces at most keep a lane at the object that they left. */
const MOST_TRACED = 100;

/** Every object that an agent proposes to in the run. Without the outcome: every pair listed. */
function lanesOfRun(problem: Problem, outcome?: Outcome): Pair[] {
  if (problem.agents.length > MOST_WITH_SPARE) return [];
  const pieces = groupBy(outcome?.pieces ?? [], ({ agent }) => agent);
  return problem.agents.flatMap(({ preferences }, agent) => {
    const list = preferences.flat();
    const last = list.indexOf(pieces.get(agent)?.at(-1)?.object ?? OUTSIDE);
    const reached = last < 0 ? list : list.slice(0, last + 1);
    return reached.map((object) => ({ agent, object }));
  });
}

/** Leave the outcome out where the lanes must not foretell who will propose to what. */
export function stepScene(problem: Problem, step: Step, beat: Beat, outcome?: Outcome): Scene {
  const state = beat === 'propose' ? 'new' : 'rejected';
  const changed = new Map<number, Piece & Pick<Bar, 'source'>>();
  for (const piece of beat === 'propose' ? step.proposals : step.rejections)
    changed.set(pairKey(piece), piece);
  const bars: Bar[] = [];
  for (const { agent, object, from, to } of step.pieces) {
    const part = changed.get(pairKey({ agent, object }));
    const hold = (from: Fraction, to: Fraction) => {
      if (from !== to && !from.equals(to)) bars.push({ agent, object, from, to, state: 'held' });
    };
    // A proposal joins the start of what is held; a rejection takes its end.
    hold(from, part?.from ?? to);
    if (!part) continue;
    bars.push({ agent, object, from: part.from, to: part.to, state, source: part.source });
    hold(part.to, to);
  }
  const vacated = step.proposals
    .slice(0, MOST_TRACED)
    .flatMap(({ agent, source }) => (source === null ? [] : { agent, object: source }));
  return {
    bars,
    spare: lanesOfRun(problem, outcome),
    vacated,
    cutoffs: beat === 'choose' ? step.cutoffs : undefined,
    demand: step.demand,
    moving: [...step.proposals, ...step.rejections],
  };
}

const heldBars = (pieces: Piece[]): Bar[] =>
  pieces.map(({ agent, object, from, to }) => ({ agent, object, from, to, state: 'held' }));

export function outcomeScene(problem: Problem, outcome: Outcome): Scene {
  const { pieces, cutoffs, demand } = outcome;
  return { bars: heldBars(pieces), spare: lanesOfRun(problem, outcome), cutoffs, demand };
}

/** Any allocation as bars: each agent consumes her shares best first, unacceptable ones last. */
export function allocationScene(problem: Problem, allocation: Allocation): Scene {
  let end = ONE;
  const pieces = allocation.flatMap((row, agent) => {
    const order = new Set([...problem.agents[agent].preferences.flat(), ...row.keys()]);
    const laid: Piece[] = [];
    let from = ZERO;
    for (const object of order) {
      const amount = row.get(object);
      if (!amount || isZero(amount)) continue;
      laid.push({ agent, object, from, to: (from = from.add(amount)) });
    }
    if (from.lt(ONE)) laid.push({ agent, object: OUTSIDE, from, to: ONE });
    if (from.gt(end)) end = from;
    return laid;
  });
  return { bars: heldBars(pieces), demand: columnSums(allocation, problem.objects.length), end };
}
