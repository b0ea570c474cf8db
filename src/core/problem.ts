/** Indices in tied groups, best group first. `[[1], [0, 2]]` reads "1 > 0 ~ 2". */
export type Ranking = number[][];

export interface Agent {
  name: string;
  /** How many objects she wants. */
  demand: number;
  /** Her acceptable objects. Any other is worse than the outside option. */
  preferences: Ranking;
}

export interface ProblemObject {
  name: string;
  capacity: number;
  /** Priority classes of agents, highest first. */
  priorities: Ranking;
  /** Whether agents missing from `priorities` tie last. If not, they are unacceptable. */
  acceptsUnlisted: boolean;
}

/** Plain data. Agents and objects are known everywhere by their index in these lists. */
export interface Problem {
  title: string;
  agents: Agent[];
  objects: ProblemObject[];
}

export type Side = 'agents' | 'objects';

export const otherSide = (side: Side): Side => (side === 'agents' ? 'objects' : 'agents');

/** The outside option, wherever an object's index is expected. */
export const OUTSIDE = -1;

export const hasTies = (agent: Agent): boolean => agent.preferences.some((tie) => tie.length > 1);
