// Lists as they were written. A problem may have millions of entries, so readers hand them over one
// list at a time, and no entry is an object of its own.
import type { Place } from './input-error.ts';

/** A list that is yet to be read. */
export interface List {
  /** Adds the names to an empty listing. */
  readInto(listing: Listing): void;
  /** Places are rarely needed, so the list may be read again to find one. */
  placeOf(at: number): Place;
}

/** The list that was read last. Its arrays serve one list after another, and may outrun `length`. */
export class Listing {
  /** Best first. */
  readonly names: string[] = [];
  /** Whether each name ties with the one before. */
  readonly tied: boolean[] = [];
  length = 0;
  /** Whether it ends in "none". For an object, that makes unlisted agents unacceptable. */
  closed = false;

  read(list: List | undefined): this {
    this.clear();
    list?.readInto(this);
    return this;
  }

  clear(): void {
    this.length = 0;
    this.closed = false;
  }

  add(name: string, isTied: boolean): void {
    this.names[this.length] = name;
    this.tied[this.length++] = isTied;
  }
}
