// The division method of sections 6 and 7. See docs/division.md.
import type { Allocation } from '../allocation.ts';
import { priorityLevels } from '../market.ts';
import { boston } from '../mechanisms/boston.ts';
import { da } from '../mechanisms/da.ts';
import type { MechanismName } from '../mechanisms/mechanism.ts';
import { ttc } from '../mechanisms/ttc.ts';
import type { Problem } from '../problem.ts';
import { dictatorship } from './dictatorship.ts';
import { runOnParts } from './divided-problem.ts';
import { type ServedPart, type Part, generated, partsOf } from './parts.ts';
import { type Envy, firstEnvy } from './strong-stability.ts';

/** A continuous mechanism, and the deterministic one whose division gives it. */
export interface Pairing {
  /** The continuous mechanism's name. */
  mechanism: MechanismName;
  ignoresPriorities?: boolean;
  /** Whether a demand of d makes d rounds of parts, rather than d claims by each part. */
  inRounds?: boolean;
  /** The deterministic mechanism, on the parts. */
  run(problem: Problem, q: number, parts: Part[]): ServedPart[];
}

export const PAIRINGS: Pairing[] = [
  {
    mechanism: 'dc',
    run: (...division) => runOnParts(da, ...division),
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
    run: (...division) => runOnParts(ttc, ...division, true),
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
    run: (...division) => runOnParts(boston, ...division),
  },
];

export const pairingOf = (name: string): Pairing | undefined =>
  PAIRINGS.find(({ mechanism }) => mechanism === name);

/** The outcome of a q-divided problem. */
export interface Division {
  q: number;
  /** Every part, with what it was given. */
  cells: ServedPart[];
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
