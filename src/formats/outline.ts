// What every reader produces: a problem as it was written, with its names not yet checked.
import type { Place } from './input-error.ts';

/** A name or number as it was written, and where. */
export interface Word {
  text: string;
  place: Place;
}

/** A list as it was written. A problem may have millions of entries, so none is an object. */
export interface List {
  /** Best first. */
  names: string[];
  /** Whether each name ties with the one before. It may stop short where no more do. */
  tied: boolean[];
  /** Whether it ends in "none". For an object, that makes unlisted agents unacceptable. */
  closed: boolean;
  placeOf(at: number): Place;
}

/** An agent or an object as a reader found it. */
export interface Entry {
  name: Word;
  /** Her demand or its capacity. */
  count?: Word;
  /** Reads the list. Lists are read one at a time, so that they are never all in memory. */
  list?: () => List;
}

export interface Outline {
  title?: string;
  agents: Entry[];
  /** Without them, the objects are the ones that agents name. */
  objects?: Entry[];
  warnings?: string[];
  /** In a matching library's dictionaries, the objects that have a list. */
  ranking?: Set<string>;
}

/** The list of these tied groups, best first. */
export function listOfTies(ties: Word[][], closed = false): List {
  const words: Word[] = [];
  const tied: boolean[] = [];
  for (const tie of ties) {
    tie.forEach((word, at) => {
      words.push(word);
      tied.push(at > 0);
    });
  }
  return { names: words.map(({ text }) => text), tied, closed, placeOf: (at) => words[at].place };
}
