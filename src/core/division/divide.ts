import type { Allocation } from '../allocation.ts';
import { priorityLevels } from '../market.ts';
import type { Problem } from '../problem.ts';
import { dictatorship } from './dictatorship.ts';
import { runOnParts } from './divided-problem.ts';
import { type Cell, type Part, generated, partsOf } from './parts.ts';
import { type Envy, firstEnvy } from './strong-stability.ts';

/** A continuous mechanism, and the deterministic one whose division gives it. */
export interface Pairing {
  /** The continuous mechanism's name. */
  mechanism: string;
  /** The deterministic mechanism's title. */
  deterministic: string;
  /** How it treats the parts, and how the ties that remain are broken. */
  rule: string;
  ignoresPriorities?: boolean;
  inRounds?: boolean;
  run(problem: Problem, q: number, parts: Part[]): Cell[];
}

const BY_PRIORITY = 'Objects rank parts by priority, then by time, then as agents are listed.';
const IN_TURN = 'Parts choose by time, then as agents are listed';

export const PAIRINGS: Pairing[] = [
  {
    mechanism: 'dc',
    deterministic: 'Deferred acceptance',
    rule: BY_PRIORITY,
    run: (...division) => runOnParts('da', ...division),
  },
  {
    mechanism: 'ps',
    deterministic: 'Serial dictatorship',
    rule: `${IN_TURN}.`,
    ignoresPriorities: true,
    run: dictatorship,
  },
  {
    mechanism: 'eps',
    deterministic: 'Serial dictatorship with ties',
    rule: `${IN_TURN}. A part swaps tied objects to make room.`,
    ignoresPriorities: true,
    run: dictatorship,
  },
  {
    mechanism: 'stable-ps',
    deterministic: 'Stable serial dictatorship',
    rule: `${IN_TURN}, leaving enough for every tenant.`,
    run: (...division) => dictatorship(...division, true),
  },
  {
    mechanism: 'eta',
    deterministic: 'Top trading cycles',
    rule: 'An object points to its tenant’s last part, or else to the earliest part left.',
    run: (...division) => runOnParts('ttc', ...division, true),
  },
  {
    mechanism: 'ps-heo',
    deterministic: 'Serial dictatorship',
    rule: `${IN_TURN}. Each picks its whole demand at once.`,
    ignoresPriorities: true,
    run: dictatorship,
  },
  {
    mechanism: 'ps-kojima',
    deterministic: 'Serial dictatorship by rounds',
    rule: `${IN_TURN}. Each picks once in a round.`,
    ignoresPriorities: true,
    inRounds: true,
    run: dictatorship,
  },
  {
    mechanism: 'probabilistic-boston',
    deterministic: 'Boston',
    rule: BY_PRIORITY,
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
