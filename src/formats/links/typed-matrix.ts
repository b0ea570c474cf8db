import { type Allocation, addShare, emptyAllocation, share } from '../../core/allocation.ts';
import type { Problem } from '../../core/problem.ts';
import { InputError, quoted } from '../input-error.ts';
import { parseNumber } from '../../wording/numbers.ts';

// A link holds a typed matrix just as it was typed, with ; between rows and | between entries.

export const MOST_TYPED_ENTRIES = 2500;

export const canBeTyped = ({ agents, objects }: Problem): boolean =>
  agents.length * objects.length <= MOST_TYPED_ENTRIES;

/** A text for every entry, even if the problem has changed size since it was typed. */
export function entriesOf({ agents, objects }: Problem, text: string): string[][] {
  const rows = text.split(';').map((row) => row.split('|'));
  return agents.map((_, agent) => objects.map((_, object) => rows[agent]?.[object] ?? ''));
}

export const printEntries = (entries: string[][]): string =>
  entries.map((row) => row.map((entry) => entry.replace(/[;|]/g, '')).join('|')).join(';');

export const printTyped = ({ objects }: Problem, allocation: Allocation): string =>
  printEntries(
    allocation.map((_, i) => objects.map((_, a) => share(allocation, i, a).toFraction())),
  );

export const isReadable = (entry: string): boolean =>
  entry.trim() === '' || parseNumber(entry) !== null;

/** A blank is 0. An entry that is no number counts as 0 too, and the first one is the error. */
export function readTyped(
  problem: Problem,
  text: string,
): { allocation: Allocation; error?: InputError } {
  const allocation = emptyAllocation(problem.agents.length);
  let error: InputError | undefined;
  entriesOf(problem, text).forEach((row, agent) =>
    row.forEach((entry, object) => {
      const amount = parseNumber(entry);
      if (amount) addShare(allocation[agent], object, amount);
      if (amount || isReadable(entry)) return;
      error ??= new InputError(
        `Row ${quoted(problem.agents[agent].name)}, column ${quoted(problem.objects[object].name)}`,
        `${quoted(entry)} is not a share. Type one such as 2/3, 0.25 or 40%.`,
      );
    }),
  );
  return { allocation, error };
}
