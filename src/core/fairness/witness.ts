import type { Fraction } from '../numbers/exact.ts';
import type { Claim } from './claims.ts';

/** An entry of the matrix. */
export interface Cell {
  agent: number;
  object: number;
}

/** An agent would give up some of one object, or of her outside option, for as much of another. */
export interface Swap {
  agent: number;
  from: number;
  to: number;
}

/** The ways in which an agent who wants an object can come before one who holds it. */
export type Grievance = 'priority' | 'chance' | 'share' | 'rank';

/** Why an axiom fails. */
export type Witness =
  | { kind: 'negative' | 'off-list' | 'refused'; holds: Claim }
  | { kind: 'row'; agent: number; objects: number[]; total: Fraction }
  | { kind: 'column'; object: number; agents: number[]; total: Fraction }
  | { kind: 'waste'; wants: Claim; spare: Fraction }
  | { kind: Grievance; wants: Claim; holds: Claim }
  | { kind: 'unequal'; agents: number[]; objects: number[]; shares: Fraction[] }
  | { kind: 'trade'; swaps: Swap[] }
  | { kind: 'improvable'; agent: number; object: number; now: Fraction; atBest: Fraction };

/** The entries of the matrix that show it. */
export function cellsOf(witness: Witness): Cell[] {
  if ('wants' in witness)
    return 'holds' in witness ? [witness.wants, witness.holds] : [witness.wants];
  if ('holds' in witness) return [witness.holds];
  if ('swaps' in witness) {
    return witness.swaps.flatMap(({ agent, from, to }) =>
      [from, to].map((object) => ({ agent, object })),
    );
  }
  const agents = 'agents' in witness ? witness.agents : [witness.agent];
  const objects = 'objects' in witness ? witness.objects : [witness.object];
  return agents.flatMap((agent) => objects.map((object) => ({ agent, object })));
}
