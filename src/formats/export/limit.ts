import { InputError } from '../input-error.ts';

/** The most that each kind of export holds. */
const LIMITS = {
  pictureHeight: [4_500, 'pixels of height for a picture'],
  handoutSide: [60, 'agents or objects for a handout'],
  latexEntries: [20_000, 'entries for LaTeX'],
  cells: [2_000_000, 'cells for a table'],
  characters: [50_000_000, 'characters for a file'],
} as const;

const count = (value: number) => Math.ceil(value).toLocaleString('en-US');

/** Refuses an export that is too large to be of use. `advice` says what to do instead. */
export function checkExport(limit: keyof typeof LIMITS, size: number, advice: string): void {
  const [most, unit] = LIMITS[limit];
  if (size > most)
    throw new InputError('Export', `this is past the limit of ${count(most)} ${unit}. ${advice}`);
}
