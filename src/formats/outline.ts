// What every reader produces: a problem as it was written, with its names not yet checked.
import type { Place } from './input-error.ts';
import type { List } from './listing.ts';

/** A name or number as it was written, and where. */
export interface Word {
  text: string;
  place: Place;
}

/** An agent or an object as a reader found it. */
export interface Entry {
  name: Word;
  /** Her demand or its capacity. */
  count?: Word;
  list?: List;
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
