import type { Allocation } from '../allocation.ts';
import { type Objection, objectionToDemands, objectionToTiesOrDemands } from '../domain.ts';
import type { Problem } from '../problem.ts';
import { infeasibility, unacceptableShare, waste } from './bounds.ts';
import { type Claims, claimsOf } from './claims.ts';
import { improvingTrade } from './efficiency.ts';
import { discrimination, instability, ordinalUnfairness, rankIgnored } from './envy.ts';
import { unequalTreatment } from './equals.ts';
import { betterFairAllocation } from './optimality.ts';
import type { Witness } from './witness.ts';

/** As links spell them. */
export type AxiomName =
  | 'feasible'
  | 'individually-rational'
  | 'non-wasteful'
  | 'ex-ante-stable'
  | 'ordinally-fair'
  | 'agent-optimal'
  | 'sd-efficient'
  | 'equal-treatment'
  | 'no-discrimination'
  | 'respect-for-rank';

export type Verdict =
  | { status: 'holds' }
  | { status: 'fails'; witness: Witness }
  | { status: 'not-defined'; reason: Objection | { kind: 'infeasible' } };

export type Verdicts = Record<AxiomName, Verdict>;

type Search = (claims: Claims) => Witness | null;

const suboptimality: Search = (claims) =>
  instability(claims) ?? ordinalUnfairness(claims) ?? betterFairAllocation(claims);

/** Tests any matrix against every axiom, exactly. */
export function checkAxioms(problem: Problem, allocation: Allocation): Verdicts {
  const claims = claimsOf(problem, allocation);
  const verdictOf = (witness: Witness | null): Verdict =>
    witness ? { status: 'fails', witness } : { status: 'holds' };
  const feasible = verdictOf(infeasibility(claims));
  const judge = (search: Search, objection: Objection | null = null): Verdict => {
    const reason = feasible.status === 'fails' ? ({ kind: 'infeasible' } as const) : objection;
    return reason ? { status: 'not-defined', reason } : verdictOf(search(claims));
  };
  const demands = objectionToDemands(problem);
  return {
    feasible,
    'individually-rational': judge(unacceptableShare),
    'non-wasteful': judge(waste, demands),
    'ex-ante-stable': judge(instability, demands),
    'ordinally-fair': judge(ordinalUnfairness, demands),
    'agent-optimal': judge(suboptimality, objectionToTiesOrDemands(problem)),
    'sd-efficient': judge(improvingTrade, demands),
    'equal-treatment': judge(unequalTreatment),
    'no-discrimination': judge(discrimination, demands),
    'respect-for-rank': judge(rankIgnored, demands),
  };
}
