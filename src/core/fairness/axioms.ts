import type { Allocation } from '../allocation.ts';
import { type Objection, objectionToDemands, objectionToTiesOrDemands } from '../domain.ts';
import type { Problem } from '../problem.ts';
import { infeasibility, unacceptableShare, waste } from './bounds.ts';
import { type Claims, claimsOf } from './claims.ts';
import { improvingTrade } from './efficiency.ts';
import { discrimination, instability, ordinalUnfairness, rankIgnored } from './envy.ts';
import { unequalTreatment } from './equals.ts';
import { betterFairAllocation } from './optimality.ts';
import type { Sample } from './sampling.ts';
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
  | { status: 'not-defined'; reason: Objection | { kind: 'infeasible' } }
  /** Only for an estimate: its sample passes, or fails by no more than sampling explains. */
  | { status: 'none-seen' | 'too-close' };

export type Verdicts = Record<AxiomName, Verdict>;

/** Looks for a failure. Given a sample, it finds only those that the mechanism itself has. */
type Test = (claims: Claims, sample?: Sample) => Witness | null;

const unfairness: Test = (claims, sample) =>
  instability(claims) ?? ordinalUnfairness(claims, sample);

const suboptimality: Test = (claims, sample) =>
  unfairness(claims, sample) ?? (sample ? null : betterFairAllocation(claims));

const HOLDS: Verdict = { status: 'holds' };

/**
 * Tests any matrix against every axiom, exactly. With a `sample`, the matrix is an estimate of an
 * average over random orderings, and the verdicts are on that average.
 */
export const checkAxioms = (problem: Problem, allocation: Allocation, sample?: Sample): Verdicts =>
  verdictsOn(claimsOf(problem, allocation), sample);

/** The same, for a caller that has the claims already. */
export function verdictsOn(claims: Claims, sample?: Sample): Verdicts {
  const { problem } = claims;
  const excess = infeasibility(claims);
  function judge(test: Test, objection: Objection | null = null): Verdict {
    const reason = excess ? ({ kind: 'infeasible' } as const) : objection;
    if (reason) return { status: 'not-defined', reason };
    const witness = test(claims, sample);
    if (witness) return { status: 'fails', witness };
    return sample ? { status: test(claims) ? 'too-close' : 'none-seen' } : HOLDS;
  }
  const demands = objectionToDemands(problem);
  return {
    feasible: excess ? { status: 'fails', witness: excess } : HOLDS,
    'individually-rational': judge(unacceptableShare),
    'non-wasteful': judge(waste, demands),
    'ex-ante-stable': judge(instability, demands),
    'ordinally-fair': judge(ordinalUnfairness, demands),
    'agent-optimal': judge(suboptimality, objectionToTiesOrDemands(problem)),
    'sd-efficient': judge(improvingTrade, demands),
    // Random orderings favour nobody, so equals fare alike whatever a sample shows.
    'equal-treatment': sample ? HOLDS : judge(unequalTreatment),
    'no-discrimination': judge(discrimination, demands),
    'respect-for-rank': judge(rankIgnored, demands),
  };
}
