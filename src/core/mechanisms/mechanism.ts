import type { Allocation, Piece } from '../allocation.ts';
import { type Problem, hasTies } from '../problem.ts';

/** Says how far long work has come. `total` is left out when it is not known. */
export type Progress = (done: number, total?: number) => void;

export interface SolveOptions {
  /** For an average that is estimated by sampling. */
  seed?: number;
  onProgress?: Progress;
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

export interface Mechanism {
  /** As the command and links spell it. */
  name: string;
  title: string;
  /** One sentence on what it does. */
  summary: string;
  /** Why it is not defined for the problem, as a clause that follows "because", or null. */
  objection(problem: Problem): string | null;
  /** Only for a problem with no objection. */
  solve(problem: Problem, options: SolveOptions): Result;
}

function objectionToTies({ agents }: Problem): string | null {
  const agent = agents.find(hasTies);
  return agent ? `agent ${agent.name} has a tie in her preferences` : null;
}

export function objectionToDemands({ agents }: Problem): string | null {
  const agent = agents.find(({ demand }) => demand > 1);
  return agent ? `agent ${agent.name} demands ${agent.demand} objects` : null;
}

/** The domain of most mechanisms: strict preferences, and one object each. */
export const objectionToTiesOrDemands = (problem: Problem): string | null =>
  objectionToTies(problem) ?? objectionToDemands(problem);
