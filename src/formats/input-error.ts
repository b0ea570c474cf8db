/** Where in the input something is: a line and column of text, or a description such as a cell. */
export type Place = { line: number; column: number } | string;

export const describePlace = (place: Place): string =>
  typeof place === 'string' ? place : `Line ${place.line}, column ${place.column}`;

export const atPlace = (place: Place, sentence: string): string =>
  `${describePlace(place)}: ${sentence}`;

/** The only error that a reader throws. */
export class InputError extends Error {
  override name = 'InputError';
  readonly place: Place;
  readonly reason: string;

  constructor(place: Place, reason: string) {
    super(atPlace(place, reason));
    this.place = place;
    this.reason = reason;
  }
}

/** A user's text inside a message, shortened if need be. */
export const quoted = (text: string): string =>
  `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
