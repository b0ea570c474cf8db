import { InputError, type Place } from './input-error.ts';

export const LIMITS = {
  agents: 20_000,
  objects: 1_000,
  entries: 2_000_000,
  bytes: 20_000_000,
  capacity: 1_000_000_000,
  demand: 1_000,
  nameLength: 500,
  titleLength: 1_000,
  rows: 1_048_576,
  cells: 25_000_000,
};

// `toLocaleString` would load the locale data each time the command starts.
const count = (value: number) => String(value).replace(/\B(?=(\d{3})+$)/g, ',');

const WORDING: Record<keyof typeof LIMITS, string> = {
  agents: `${count(LIMITS.agents)} agents`,
  objects: `${count(LIMITS.objects)} objects`,
  entries: `${LIMITS.entries / 1e6} million list entries`,
  bytes: `${LIMITS.bytes / 1e6} MB`,
  capacity: `${count(LIMITS.capacity)} for a capacity`,
  demand: `${count(LIMITS.demand)} for a demand`,
  nameLength: `${LIMITS.nameLength} characters for a name`,
  titleLength: `${count(LIMITS.titleLength)} characters for a title`,
  rows: `${count(LIMITS.rows)} rows`,
  cells: `${LIMITS.cells / 1e6} million cells, counting the empty ones`,
};

/** `where` may be a word, whose place is then looked up only for a refusal. */
export function checkLimit(
  limit: keyof typeof LIMITS,
  value: number,
  where: Place | { place: Place },
): void {
  if (!(value > LIMITS[limit])) return;
  const place = typeof where === 'object' && 'place' in where ? where.place : where;
  throw new InputError(place, `this is past the limit of ${WORDING[limit]}.`);
}

/** Text is measured in UTF-8, where a character of a string takes one to three bytes. */
export function checkSize(data: string | Uint8Array, place: Place): void {
  checkLimit('bytes', data.length, place);
  if (typeof data === 'string' && data.length * 3 > LIMITS.bytes) {
    checkLimit('bytes', new TextEncoder().encode(data).length, place);
  }
}
