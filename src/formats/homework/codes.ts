// Assignments and hand-ins as they travel, after `#homework=`. These are stored formats.
import { KINDS, type Kind, nameKey } from '../../core/exercise/kinds.ts';
import type { Tries } from '../../core/exercise/marking.ts';
import { InputError } from '../input-error.ts';
import { damagedLink } from '../links/link.ts';
import { isIntact, packJson, salvaged, unpackJson } from '../links/pack.ts';

/**
 * The lecturer's own problem as text, perhaps cut to its first `steps`, or a kind of problem to
 * make for each student.
 */
export type Assignment = { title: string } & ({ text: string; steps?: number } | { kind: Kind });

/** It holds the answers and no marks, so it is marked afresh by whoever reads it. */
export interface HandIn {
  assignment: Assignment;
  name: string;
  work: Tries[];
}

export const LONGEST = { title: 100, name: 80, text: 20_000 };

/** In place of a code, this opens the page for marking. */
export const MARKING = 'mark';

/** A code starts with what it is and its version, as in `set1x`. */
const CODE = /^(set|in)(\d+)x(.*)$/s;

export const isHandInCode = (code: string): boolean => code.startsWith('in');

export const printAssignment = (assignment: Assignment): string => `set1x${packJson(assignment)}`;

export const printHandIn = ({ assignment, name, work }: HandIn): string =>
  `in1x${packJson({ assignment, name, work })}`;

function contentOf(code: string, what: 'set' | 'in'): unknown {
  const [, kind, version, packed] = CODE.exec(code) ?? [];
  if (kind !== what) throw damagedLink();
  if (version !== '1') {
    throw new InputError('This link', 'it was made by a newer release. Reload to fetch that one.');
  }
  return unpackJson(packed);
}

const fieldsOf = (value: unknown): Record<string, unknown> => ({ ...(value as object) });

const isText = (value: unknown, longest: number): value is string =>
  typeof value === 'string' && value.length <= longest;

function asAssignment(value: unknown): Assignment {
  const { title, text, steps, kind } = fieldsOf(value);
  if (!isText(title, LONGEST.title)) throw damagedLink();
  if (isText(text, LONGEST.text)) {
    if (steps === undefined) return { title, text };
    if (typeof steps !== 'number' || !Number.isInteger(steps) || steps < 1) throw damagedLink();
    return { title, text, steps };
  }
  const known = KINDS.find((name) => name === kind);
  if (!known) throw damagedLink();
  return { title, kind: known };
}

export const isAnswer = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((entry) => typeof entry === 'string');

export const isTriesList = (value: unknown): value is Tries[] =>
  Array.isArray(value) && value.every((tries) => Array.isArray(tries) && tries.every(isAnswer));

export const readAssignment = (code: string): Assignment => asAssignment(contentOf(code, 'set'));

export function readHandIn(code: string): HandIn {
  const { assignment, name, work } = fieldsOf(contentOf(code, 'in'));
  if (!isText(name, LONGEST.name) || !nameKey(name) || !isTriesList(work)) throw damagedLink();
  return { assignment: asAssignment(assignment), name, work };
}

export const isWhole = (code: string): boolean => isIntact(CODE.exec(code)?.[3] ?? '');

/** Whose a damaged hand-in seems to be. Her name comes before her answers, so a cut often spares it. */
export function nameInDamaged(code: string): string | undefined {
  const start = salvaged(CODE.exec(code)?.[3] ?? '', 2 * LONGEST.text);
  return /},"name":"([^"]+)"/.exec(start)?.[1];
}

/** The same for the same assignment, however a release may compress its code. */
export function assignmentKey(assignment: Assignment): string {
  if ('kind' in assignment) return JSON.stringify([assignment.title, assignment.kind]);
  const { title, text, steps } = assignment;
  return JSON.stringify(steps ? [title, text, steps] : [title, text]);
}
