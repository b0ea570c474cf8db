// Parsed JSON. There may be millions of values, so each is two numbers until it is asked for.
import type { Place } from '../../input-error.ts';
import { memoized } from '../../memoized.ts';
import type { Word } from '../../outline.ts';

/** A `literal` is a number, `true`, `false` or `null`, as written. A bare key is a string. */
type Kind = 'string' | 'literal' | 'list' | 'dictionary';

const KINDS: Kind[] = ['string', 'literal', 'list', 'dictionary'];
export const [STRING, LITERAL, LIST, DICTIONARY] = [0, 1, 2, 3];
/** A string with a backslash. Python writes every accented letter with one. */
export const ESCAPED = STRING | 4;

/** The values in the order of the text. A dictionary's items are its keys and values in turn. */
export class Document {
  length = 0;
  private readonly text: string;
  readonly unescaped = memoized(unescaped);
  private readonly bareKeys = new Map<number, string>();
  private readonly starts: Int32Array;
  /** Its kind in the lowest three bits. Then where a scalar ends, or the value after the last item. */
  private readonly links: Int32Array;
  /** The line of the last place. Where many are asked for, they come in order. */
  private line = { number: 0, start: 0, end: 0 };

  constructor(text: string, room: number) {
    this.text = text;
    this.starts = new Int32Array(room);
    this.links = new Int32Array(room);
  }

  /** Adds a value that starts at this index of the text. A list or dictionary has to be closed. */
  add(kind: number, start: number, end = 0): number {
    this.starts[this.length] = start;
    this.links[this.length] = (end << 3) | kind;
    return this.length++;
  }

  addBareKey(start: number, text: string): void {
    this.bareKeys.set(this.add(STRING, start), text);
  }

  close(value: number): void {
    this.links[value] |= this.length << 3;
  }

  kindOf(value: number): number {
    return this.links[value] & 3;
  }

  textOf(scalar: number): string {
    const end = this.links[scalar] >> 3;
    if (end === 0) return this.bareKeys.get(scalar)!;
    const quotes = this.kindOf(scalar) === STRING ? 1 : 0;
    const text = this.text.slice(this.starts[scalar] + quotes, end - quotes);
    return (this.links[scalar] & 7) === ESCAPED ? this.unescaped(text)! : text;
  }

  /** The value that follows this one and all its items. */
  after(value: number): number {
    return this.kindOf(value) < LIST ? value + 1 : this.links[value] >> 3;
  }

  placeOf(value: number): Place {
    return this.placeAt(this.starts[value]);
  }

  /** The place of an index of the text. */
  placeAt(index: number): Place {
    if (index < this.line.start) this.line = this.lineAt(0, 1);
    while (index >= this.line.end) this.line = this.lineAt(this.line.end, this.line.number + 1);
    return { line: this.line.number, column: index - this.line.start + 1 };
  }

  private lineAt(start: number, number: number) {
    BREAK.lastIndex = start;
    return { number, start, end: BREAK.test(this.text) ? BREAK.lastIndex : Infinity };
  }
}

const BREAK = /\r\n?|\n/g;

/** Null if a backslash escapes nothing. */
function unescaped(text: string): string | null {
  const doubled = (part: string) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part);
  try {
    return JSON.parse(`"${text.replace(/\\.|"/g, doubled)}"`);
  } catch {
    return null;
  }
}

export type Pair = [key: Word, value: Value];

/** One value of a document. */
export class Value implements Word {
  readonly document: Document;
  readonly at: number;

  constructor(document: Document, at: number) {
    this.document = document;
    this.at = at;
  }

  get kind(): Kind {
    return KINDS[this.document.kindOf(this.at)];
  }

  /** Empty for a list or a dictionary. */
  get text(): string {
    const { document, at } = this;
    return document.kindOf(at) < LIST ? document.textOf(at) : '';
  }

  get place(): Place {
    return this.document.placeOf(this.at);
  }

  first(): Value | undefined {
    const { document, at } = this;
    return document.after(at) > at + 1 ? new Value(document, at + 1) : undefined;
  }

  items(): Value[] {
    const { document } = this;
    const items: Value[] = [];
    const end = document.after(this.at);
    for (let at = this.at + 1; at < end; at = document.after(at))
      items.push(new Value(document, at));
    return items;
  }
}
