// Where nothing declares the objects, a choice that was mistyped becomes one more object.
import type { Agent } from '../core/problem.ts';
import { looseKey, slipsBetween } from './names.ts';

/** Shorter words tell objects apart on purpose, as in "Group A" and "Part II". */
const LEAST_LETTERS = 5;

const wordsOf = (name: string): string[] => looseKey(name).split(' ');

function differBySlip(words: string[], meant: string[]): boolean {
  if (words.length !== meant.length) return false;
  const at = words.findIndex((word, at) => word !== meant[at]);
  if (at < 0 || at !== words.findLastIndex((word, at) => word !== meant[at])) return false;
  const { length } = meant[at];
  if (length < LEAST_LETTERS || /\d/.test(words[at] + meant[at])) return false;
  return slipsBetween(words[at], meant[at]) <= (length < 2 * LEAST_LETTERS ? 1 : 2);
}

/** Whether a name differs from the other only by a slip of the hand in one long word. */
export const isSlip = (name: string, meant: string): boolean =>
  differBySlip(wordsOf(name), wordsOf(meant));

/** Each object that only one agent lists, with one that several do and that it is a slip for. */
export function slipsAmong(objects: string[], agents: Agent[]): [slip: number, meant: number][] {
  const counts = objects.map(() => 0);
  for (const { preferences } of agents) {
    for (const tie of preferences) for (const object of tie) counts[object]++;
  }
  const words = objects.map(wordsOf);
  return counts.flatMap((count, slip) => {
    const isMeant = (other: string[], at: number) =>
      counts[at] > 1 && differBySlip(words[slip], other);
    const meant = count === 1 ? words.findIndex(isMeant) : -1;
    return meant < 0 ? [] : [[slip, meant]];
  });
}
