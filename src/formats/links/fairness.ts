import type { Problem, Ranking } from '../../core/problem.ts';

// How the Fairness view's settings are spelt in a link. Agents and objects go by their place in
// the problem, counted from 1. A setting that no longer fits the problem reads as its default.

export function readPlace(text: string, count: number): number | null {
  return /^[1-9]\d*$/.test(text) && Number(text) <= count ? Number(text) - 1 : null;
}

export const printPlace = (index: number | null): string => (index === null ? '' : `${index + 1}`);

/** `1-3t2` is the first object, then the third and the second tied. `none` is the empty list. */
export function readReport({ objects }: Problem, text: string): Ranking | null {
  if (text === 'none') return [];
  const report = text
    .split('-')
    .map((tie) => tie.split('t').map((place) => readPlace(place, objects.length) ?? NaN));
  const all = report.flat();
  return all.includes(NaN) || new Set(all).size < all.length ? null : report;
}

export const printReport = (report: Ranking): string =>
  report.map((tie) => tie.map(printPlace).join('t')).join('-') || 'none';

export const LARGEST_SEED = 2 ** 32 - 1;

export const readSeed = (text: string): number | null =>
  /^\d+$/.test(text) && Number(text) <= LARGEST_SEED ? Number(text) : null;
