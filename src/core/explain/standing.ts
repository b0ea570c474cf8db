// What "Why this share?" claims about one agent and one object in the outcome.
import type { Piece } from '../allocation.ts';
import type { Outcome } from '../limit/outcome.ts';
import { UNACCEPTABLE, sharedLevels } from '../market.ts';
import { type Fraction, ONE, ZERO, ratio } from '../numbers/exact.ts';
import { OUTSIDE, type Problem } from '../problem.ts';

/** How far she gets: barred from the object, never in need of it, or up to its staircase. */
export type Access =
  | { kind: 'unlisted' | 'refused' | 'no-capacity' }
  | { kind: 'content'; better: number[] }
  | {
      kind: 'arrives';
      isFirstChoice: boolean;
      /** The objects that she prefers and consumes before `start`. */
      better: number[];
      start: Fraction;
      /** The time until which the object is open to her class. */
      until: Fraction;
    };

export interface Standing {
  agent: number;
  object: number;
  access: Access;
  /** The other holders, by their priority against hers. */
  higher: Piece[];
  tied: Piece[];
  lower: Piece[];
  spare: Fraction;
}

export function standingOf(
  problem: Problem,
  outcome: Outcome,
  agent: number,
  object: number,
): Standing {
  const levelOf = sharedLevels(problem);
  const level = levelOf(agent, object);
  const others = outcome.pieces.filter((x) => x.object === object && x.agent !== agent);
  const [higher, tied, lower] = [-1, 0, 1].map((sign) =>
    others.filter((x) => Math.sign(levelOf(x.agent, object) - level) === sign),
  );
  const spare = ratio(problem.objects[object].capacity).sub(outcome.demand[object]);
  const access = accessOf(problem, outcome, agent, object, level);
  return { agent, object, access, higher, tied, lower, spare };
}

function accessOf(
  problem: Problem,
  { pieces, cutoffs }: Outcome,
  agent: number,
  object: number,
  level: number,
): Access {
  const list = problem.agents[agent].preferences.flat();
  const rank = list.indexOf(object);
  if (rank < 0) return { kind: 'unlisted' };
  if (level === UNACCEPTABLE) return { kind: 'refused' };
  if (problem.objects[object].capacity === 0) return { kind: 'no-capacity' };

  const before = pieces.filter(
    (x) => x.agent === agent && x.object !== OUTSIDE && list.indexOf(x.object) < rank,
  );
  const better = before.map((x) => x.object);
  const start = before.at(-1)?.to ?? ZERO;
  if (start.equals(ONE)) return { kind: 'content', better };
  const cutoff = cutoffs[object];
  const until = !cutoff || level < cutoff.level ? ONE : level > cutoff.level ? ZERO : cutoff.time;
  return { kind: 'arrives', isFirstChoice: rank === 0, better, start, until };
}
