import { create } from 'zustand';
import type { Condition } from '../../core/find/condition.ts';
import { type Query, USUAL_SECONDS } from '../../core/find/search.ts';
import type { RandomSettings } from '../../core/random-problem.ts';

/** A line of the form: a condition, and whether it is asked for. */
export interface Line {
  condition: Condition;
  ticked: boolean;
}

/** The form's numbers, as typed. */
export type NumberKey = keyof RandomSettings | 'largestCapacity';

interface Form extends Record<NumberKey, string> {
  shortLists: boolean;
  realNames: boolean;
  lines: Line[];
}

const CONDITIONS: Condition[] = [
  { kind: 'endless', negated: false },
  { kind: 'steps', negated: false, steps: 8 },
  { kind: 'overlapping', negated: false },
  { kind: 'acyclic', negated: false },
  { kind: 'unique', negated: true },
  { kind: 'lying', negated: false, mechanism: 'dc' },
  { kind: 'differs', negated: false, mechanism: 'da-stb' },
  { kind: 'fails', negated: false, mechanism: 'da-stb', axiom: 'ordinally-fair' },
];

/** What the dialog holds. It outlasts the dialog, so that asking for another is one press. */
export const useForm = create<Form>(() => ({
  agents: '4',
  objects: '4',
  seed: '1',
  realNames: false,
  capacity: '1',
  classes: '2',
  listLength: '12',
  shortLists: true,
  largestCapacity: '1',
  lines: CONDITIONS.map((condition, index) => ({ condition, ticked: index === 0 })),
}));

/** Moves on from a seed that has been used, so that the next press gives another problem. */
export const nextSeed = (): void =>
  useForm.setState(({ seed }) => ({ seed: String((Number(seed) + 1) % 2 ** 32) }));

export function randomSettingsOf(form: Form): RandomSettings {
  const { agents, objects, seed, capacity, classes, listLength } = form;
  return {
    agents: +agents,
    objects: +objects,
    seed: +seed,
    capacity: +capacity,
    classes: +classes,
    listLength: +listLength,
  };
}

export function queryOf(form: Form): Query {
  const { agents, objects, seed } = randomSettingsOf(form);
  const { shortLists, largestCapacity, lines } = form;
  return {
    shape: { agents, objects, shortLists, capacity: +largestCapacity, classes: agents },
    conditions: lines.filter(({ ticked }) => ticked).map(({ condition }) => condition),
    seed,
    seconds: USUAL_SECONDS,
  };
}
