// Values of the kind that is expected, or an error at their place.
import { InputError, type Place } from '../../input-error.ts';
import { checkLimit } from '../../limits.ts';
import type { List, Listing } from '../../listing.ts';
import type { Word } from '../../outline.ts';
import { type Document, LIST, type Pair, STRING, Value } from './document.ts';

export const isNull = (value: Value): boolean => value.kind === 'literal' && /^n/i.test(value.text);

export function pairsOf(value: Value): Pair[] {
  const pairs: Pair[] = [];
  forEachPair(value, (key, item) => checkLimit('agents', pairs.push([key, item]), key));
  return pairs;
}

export function forEachPair(value: Value, visit: (key: Word, item: Value) => void): void {
  if (value.kind !== 'dictionary')
    throw new InputError(value.place, 'a dictionary in { } should be here.');
  const { document } = value;
  const end = document.after(value.at);
  for (let key = value.at + 1; key < end; key = document.after(key + 1)) {
    visit(new Value(document, key), new Value(document, key + 1));
  }
}

function asList(value: Value): Value {
  if (value.kind === 'list') return value;
  throw new InputError(value.place, 'a list in [ ] should be here.');
}

export const itemsOf = (value: Value): Value[] => asList(value).items();

export function wordOf(value: Value): Word {
  if (value.kind === 'string' || (value.kind === 'literal' && /\d/.test(value.text))) return value;
  throw new InputError(value.place, 'a name or a number should be here.');
}

export function truthOf(value: Value): boolean {
  if (value.kind === 'literal' && /^[tf]/i.test(value.text)) return /^t/i.test(value.text);
  throw new InputError(value.place, 'true or false should be here.');
}

/** A list inside the list is a tie, and `null` is a gap. */
export class JsonList implements List {
  private readonly value: Value | undefined;
  private readonly closed: boolean;

  constructor(value: Value | undefined, closed = false) {
    this.value = value;
    this.closed = closed;
  }

  readInto(listing: Listing): void {
    listing.closed = this.closed;
    if (!this.value || isNull(this.value)) return;
    const { document, at } = asList(this.value);
    const end = document.after(at);
    for (let item = at + 1; item < end; item = document.after(item)) {
      if (document.kindOf(item) === LIST) addTie(listing, document, item + 1, document.after(item));
      else if (document.kindOf(item) === STRING || !isNull(new Value(document, item))) {
        addTie(listing, document, item, item + 1);
      }
    }
  }

  placeOf(at: number): Place {
    const names = this.value!.items().flatMap((item) =>
      item.kind === 'list' ? item.items() : item,
    );
    return names.filter((name) => !isNull(name))[at].place;
  }
}

function addTie(listing: Listing, document: Document, first: number, end: number): void {
  for (let at = first; at < end; at++) {
    if (document.kindOf(at) !== STRING) wordOf(new Value(document, at));
    listing.add(document.textOf(at), at > first);
  }
}
