import type { AxiomName } from '../fairness/axioms.ts';
import type { MechanismName } from '../mechanisms/mechanism.ts';

/** The kinds of condition, roughly from the quickest to decide to the slowest. */
export const KINDS = [
  'endless',
  'overlapping',
  'acyclic',
  'steps',
  'unique',
  'differs',
  'dominates',
  'dominated',
  'fails',
  'lying',
  'lie-dominates',
] as const;

export type Kind = (typeof KINDS)[number];

/** Something that is true or false of a problem. docs/finder.md defines each kind. */
export type Condition = { negated: boolean } & (
  | { kind: 'endless' | 'overlapping' | 'acyclic' | 'unique' }
  | { kind: 'steps'; steps: number }
  | { kind: 'differs' | 'dominates' | 'dominated'; mechanism: MechanismName }
  | { kind: 'lying' | 'lie-dominates'; mechanism: MechanismName }
  | { kind: 'fails'; mechanism: MechanismName; axiom: AxiomName }
);

export const quickestFirst = (conditions: Condition[]): Condition[] =>
  conditions.toSorted((x, y) => KINDS.indexOf(x.kind) - KINDS.indexOf(y.kind));
