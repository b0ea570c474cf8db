// How the command and the library spell a search's conditions: `not-acyclic,fails:da:sd-efficient`.
import { type Condition, KINDS, type Kind } from '../core/find/condition.ts';
import { MECHANISMS } from '../core/mechanisms/list.ts';
import { AXIOMS } from '../wording/fairness/axioms.ts';

/** A search's conditions or settings make no sense, or a problem to shrink does not meet them. */
export class SearchError extends Error {
  override name = 'SearchError';
}

/** The least and the most that a search takes of each number. */
export const BOUNDS = {
  agents: [1, 500],
  objects: [1, 100],
  capacity: [1, 500],
  classes: [1, 500],
  steps: [1, 1000],
  seed: [0, 2 ** 32 - 1],
  tries: [1, 1_000_000_000],
} as const;

/** Each kind with what follows it. */
export const FORMS: Record<Kind, string> = {
  endless: 'endless',
  overlapping: 'overlapping',
  acyclic: 'acyclic',
  steps: 'steps:K',
  unique: 'unique',
  differs: 'differs:MECHANISM',
  dominates: 'dominates:MECHANISM',
  dominated: 'dominated:MECHANISM',
  fails: 'fails:MECHANISM:AXIOM',
  lying: 'lying[:MECHANISM]',
  'lie-dominates': 'lie-dominates[:MECHANISM]',
};

export function bounded(key: keyof typeof BOUNDS, value: number): number {
  const [least, most] = BOUNDS[key];
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new SearchError(`"${key}" takes a whole number from ${least} to ${most}.`);
}

function oneOf<N extends string>(
  what: string,
  names: readonly N[],
  word: string,
  shown = names.join(', '),
): N {
  if (names.includes(word as N)) return word as N;
  throw new SearchError(`There is no ${what} "${word}". Choose from ${shown}.`);
}

const namesOf = <N>(list: { name: N }[]) => list.map(({ name }) => name);

function readCondition(text: string): Condition {
  const negated = text.startsWith('not-');
  const [word, ...words] = text.slice(negated ? 4 : 0).split(':');
  const kind = oneOf('condition', KINDS, word, Object.values(FORMS).join(', '));
  if (FORMS[kind].endsWith(']') && words.length === 0) words.push('dc');
  if (words.length !== FORMS[kind].split(':').length - 1) {
    throw new SearchError(`"${text}" should read ${FORMS[kind]}.`);
  }
  if (words.length === 0) return { kind, negated } as Condition;
  if (kind === 'steps') return { kind, negated, steps: bounded('steps', Number(words[0])) };
  const mechanism = oneOf('mechanism', namesOf(MECHANISMS), words[0]);
  if (kind !== 'fails') return { kind, negated, mechanism };
  return { kind, negated, mechanism, axiom: oneOf('axiom', namesOf(AXIOMS), words[1]) };
}

export const readConditions = (text: string): Condition[] =>
  text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(readCondition);
