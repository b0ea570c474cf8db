import type { Part } from '../core/division/parts.ts';
import type { Envy } from '../core/division/strong-stability.ts';
import type { MechanismName } from '../core/mechanisms/mechanism.ts';
import { type Sentence, say } from './sentence.ts';

interface PairingWords {
  /** The deterministic mechanism's title. */
  deterministic: string;
  /** How it treats the parts, and how the ties that remain are broken. */
  rule: string;
}

export const ON_DIVISION =
  'Cut agents and objects into q parts, and a rule with no coin can mimic it.';

const BY_PRIORITY = 'Objects rank parts by priority, then by time, then as agents are listed.';
const IN_TURN = 'Parts choose by time, then as agents are listed';

/** By the continuous mechanism of each pairing. */
export const PAIRING_WORDS: Partial<Record<MechanismName, PairingWords>> = {
  dc: {
    deterministic: 'Deferred acceptance',
    rule: BY_PRIORITY,
  },
  ps: {
    deterministic: 'Serial dictatorship',
    rule: `${IN_TURN}.`,
  },
  eps: {
    deterministic: 'Serial dictatorship with ties',
    rule: `${IN_TURN}. A part swaps tied objects to make room.`,
  },
  'stable-ps': {
    deterministic: 'Stable serial dictatorship',
    rule: `${IN_TURN}, leaving enough for every tenant.`,
  },
  eta: {
    deterministic: 'Top trading cycles',
    rule: 'An object points to its tenant’s last part, or else to the earliest part left.',
  },
  'ps-heo': {
    deterministic: 'Serial dictatorship',
    rule: `${IN_TURN}. Each picks its whole demand at once.`,
  },
  'ps-kojima': {
    deterministic: 'Serial dictatorship by rounds',
    rule: `${IN_TURN}. Each picks once in a round.`,
  },
  'probabilistic-boston': {
    deterministic: 'Boston',
    rule: BY_PRIORITY,
  },
};

/** Why the parts are strongly stable, or the two that show that they are not. */
export function ofEnvy(envy: Envy | null): Sentence {
  if (!envy) return say`Whatever a part would rather have is held by parts of higher priority.`;
  const { envious, holder, tied } = envy;
  const part = ({ agent, index }: Part) => say`${{ agent }}’s part ${index + 1}`;
  return say`${part(envious)} wants ${{ object: holder.object }}, and ${tied ? 'ties with' : 'outranks'} ${part(holder)}, which holds it.`;
}
