// Values of the kind that is expected, or an error at their place.
import { InputError, type Place, atPlace, quoted } from '../../input-error.ts';
import { checkLimit } from '../../limits.ts';
import type { List, Listing } from '../../listing.ts';
import type { Word } from '../../outline.ts';
import { type Document, LIST, type Pair, STRING, Value } from './document.ts';

export const isNull = (value: Value): boolean => value.kind === 'literal' && /^n/i.test(value.text);

function asDictionary(value: Value): Value {
  if (value.kind === 'dictionary') return value;
  throw new InputError(value.place, 'a dictionary in { } should be here.');
}

export function pairsOf(value: Value): Pair[] {
  const { document, at } = asDictionary(value);
  const pairs: Pair[] = [];
  for (let key = at + 1; key < document.after(at); key = document.after(key + 1)) {
    const pair: Pair = [new Value(document, key), new Value(document, key + 1)];
    checkLimit('agents', pairs.push(pair), pair[0]);
  }
  return pairs;
}

/** The values of the named fields, in that order. The first `required` of them must be there. */
export function namedFields(value: Value, names: string[], required: number, warnings: string[]) {
  const { document, at } = asDictionary(value);
  const found = new Array<Value | undefined>(names.length);
  let unknown: Set<string> | undefined;
  for (let key = at + 1; key < document.after(at); key = document.after(key + 1)) {
    const text = document.textOf(key);
    const field = names.indexOf(text);
    if (field < 0 ? unknown?.has(text) : found[field]) {
      throw new InputError(document.placeOf(key), `${quoted(text)} is given twice.`);
    }
    if (field >= 0) found[field] = new Value(document, key + 1);
    else (unknown ??= new Set()).add(text);
    if (field < 0 && warnings.length < 10) {
      const sentence = `the field ${quoted(text)} is unknown, and is left out.`;
      warnings.push(atPlace(document.placeOf(key), sentence));
    }
  }
  for (let field = 0; field < required; field++) {
    if (!found[field]) throw new InputError(value.place, `the field "${names[field]}" is missing.`);
  }
  return found;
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
