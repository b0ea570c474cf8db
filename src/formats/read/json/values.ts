// Values of the kind that is expected, or an error at their place.
import { InputError } from '../../input-error.ts';
import { type List, type Word, listOfTies } from '../../outline.ts';
import type { Pair, Value } from './syntax.ts';

export const isNull = (value: Value): boolean => value.kind === 'literal' && /^n/i.test(value.text);

export function pairsOf(value: Value): Pair[] {
  if (value.kind === 'dictionary') return value.pairs;
  throw new InputError(value.place, 'a dictionary in { } should be here.');
}

export function itemsOf(value: Value): Value[] {
  if (value.kind === 'list') return value.items();
  throw new InputError(value.place, 'a list in [ ] should be here.');
}

export function wordOf(value: Value): Word {
  if (value.kind === 'string' || (value.kind === 'literal' && /\d/.test(value.text))) return value;
  throw new InputError(value.place, 'a name or a number should be here.');
}

export function truthOf(value: Value): boolean {
  if (value.kind === 'literal' && /^[tf]/i.test(value.text)) return /^t/i.test(value.text);
  throw new InputError(value.place, 'true or false should be here.');
}

/** A list inside the list is a tie, and `null` is a gap. */
export function listOf(value: Value | undefined, closed?: boolean): List {
  const ties = (value && !isNull(value) ? itemsOf(value) : [])
    .filter((item) => !isNull(item))
    .map((item) => (item.kind === 'list' ? item.items().map(wordOf) : [wordOf(item)]));
  return listOfTies(ties, closed);
}
