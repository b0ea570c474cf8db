import type { Fraction } from '../numbers/exact.ts';

/** A sentence whose numbers stay numbers, so that a view can set them as fractions. */
export type Words = (string | Fraction)[];

export interface Cell {
  agent: number;
  object: number;
}

/** Why an axiom fails, and the entries of the matrix that show it. */
export interface Witness {
  words: Words;
  cells: Cell[];
}

export const words = (texts: TemplateStringsArray, ...values: (string | Fraction)[]): Words =>
  texts.flatMap((text, index) => (index < values.length ? [text, values[index]] : [text]));

export const plainText = (sentence: Words): string =>
  sentence.map((part) => (typeof part === 'string' ? part : part.toFraction())).join('');

export const cellsOf = (entries: Cell[]): Cell[] =>
  entries.map(({ agent, object }) => ({ agent, object }));
