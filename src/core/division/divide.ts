import type { Allocation } from '../allocation.ts';
import { priorityLevels } from '../market.ts';
import type { MechanismName } from '../mechanisms/mechanism.ts';
import type { Problem } from '../problem.ts';
import { dictatorship } from './dictatorship.ts';
import { runOnParts } from './divided-problem.ts';
import { type Cell, type Part, generated, partsOf } from './parts.ts';
import { type Envy, firstEnvy } from './strong-stability.ts';

/** A continuous mechanism, and the deterministic one whose division gives it. */
export interface Pairing {
  /** The continuous mechanism's name. */
  mechanism: MechanismName;
  ignoresPriorities?: boolean;
  inRounds?: boolean;
  run(problem: Problem, q: number, parts: Part[]): Cell[];
}

export const PAIRINGS: Pairing[] = [
  {
    mechanism: 'dc',
    run: (...division) => runOnParts('da', ...division),
  },
  {
    mechanism: 'ps',
    ignoresPriorities: true,
    run: dictatorship,
  },
  {
    mechanism: 'eps',
    ignoresPriorities: true,
    run: dictatorship,
  },
  {
    mechanism: 'stable-ps',
    run: (...division) => dictatorship(...division, true),
  },
  {
    mechanism: 'eta',
    run: (...division) => runOnParts('ttc', ...division, true),
  },
  {
    mechanism: 'ps-heo',
    ignoresPriorities: true,
    run: dictatorship,
  },
  {
    mechanism: 'ps-kojima',
    ignoresPriorities: true,
    inRounds: true,
    run: dictatorship,
  },
  {
    mechanism: 'probabilistic-boston',
    run: (...division) => runOnParts('boston', ...division),
  },
];

export const pairingOf = (name: string): Pairing | undefined =>
  PAIRINGS.find(({ mechanism }) => mechanism === name);

export interface Division {
  q: number;
  cells: Cell[];
  allocation: Allocation;
  /** Null if the cells are strongly stable, under the priorities that the mechanism heeds. */
  envy: Envy | null;
}

/** Cuts every agent and object into q parts, and runs the deterministic mechanism on them. */
export function divide(problem: Problem, pairing: Pairing, q: number): Division {
  const cells = pairing.run(problem, q, partsOf(problem, q, pairing.inRounds));
  const levelOf = pairing.ignoresPriorities ? () => 0 : priorityLevels(problem);
  return {
    q,
    cells,
    allocation: generated(cells, problem.agents.length, q),
    envy: firstEnvy(problem, cells, levelOf),
  };
}
