import type { Allocation, Piece } from '../allocation.ts';
import type { Objection } from '../domain.ts';
import type { Market } from '../market.ts';
import type { Problem } from '../problem.ts';
import type { OnProgress } from '../progress.ts';
import type { Schedule } from '../schedule.ts';

export interface SolveOptions {
  /** For an average that is estimated by sampling. */
  seed?: number;
  onProgress?: OnProgress;
  /** Gives DC's outcome for this problem, where the caller keeps it. */
  dcOutcome?: () => [Market, Schedule];
}

/** Marks an allocation as the mean of a sample, not the exact average. */
export interface Estimate {
  samples: number;
  seed: number;
  /** The largest standard error of any entry. */
  standardError: number;
}

export interface Result {
  allocation: Allocation;
  estimate?: Estimate;
  /** Who consumes what when, for a mechanism that eats. */
  schedule?: Piece[];
  /** Whether the run ends. Only `dc` has it. */
  terminates?: boolean;
}

/** As the command and links spell them. */
export type MechanismName =
  | 'dc'
  | 'dc-pessimal'
  | 'da'
  | 'da-stb'
  | 'da-mtb'
  | 'ps'
  | 'sd'
  | 'rsd'
  | 'fda'
  | 'fda-trading'
  | 'boston'
  | 'random-boston'
  | 'probabilistic-boston'
  | 'ttc'
  | 'random-ttc'
  | 'eps'
  | 'stable-ps'
  | 'eta'
  | 'ps-heo'
  | 'ps-kojima';

export interface Mechanism {
  name: MechanismName;
  /** Why it is not defined for the problem, or null. */
  objection(problem: Problem): Objection | null;
  /** Only for a problem with no objection. */
  solve(problem: Problem, options: SolveOptions): Result;
}
