// JSON, and the looser ways in which programs and people write it. `JSON.parse` would drop the
// first of two agents with one name, reorder numbered ones and give no places.
import { InputError, type Place, quoted } from '../../input-error.ts';
import { LIMITS, checkLimit } from '../../limits.ts';
import type { Word } from '../../outline.ts';

/** A value and where it starts. A `literal` is a number, `true`, `false` or `null`, as written. */
export type Value =
  | Scalar
  | { kind: 'list'; items(): Value[]; place: Place }
  | { kind: 'dictionary'; pairs: Pair[]; place: Place };

type Scalar = Word & { kind: 'string' | 'literal' };
export type Pair = [key: Word, value: Value];

const DEEPEST = 20;
/** Values that are not list entries: each agent's and object's own fields. */
const OVERHEAD = 10 * (LIMITS.agents + LIMITS.objects);
const LITERAL = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|true|false|null|none/iy;
const BARE_KEY = /[\p{L}_][\p{L}\p{N}_]{0,500}(?= ?:)/uy;
const COMMENT = /(?:#|\/\/)[^\r\n]*|\/\*[^]*?\*\//y;
const REST_OF_LINE = /[^\r\n]*/y;
const CLOSING: Record<string, string> = { '[': ']', '(': ')' };

/** The start of a statement such as `student_prefs = {` or `seats: dict[str, int] = {`. */
export const ASSIGNMENT =
  /(?:(?:export|const|let|var) ){0,2}([\p{L}_][\p{L}\p{N}_]{0,99})(?: ?: ?(?:[dD]ict|Record)[^=\r\n]{0,99})?\s{0,9}=\s{0,9}(?=[{[])/uy;

/**
 * Reads one value, with single quotes, bare keys, tuples, trailing commas and comments. A program's
 * assignments are read as one dictionary, and `skipped` has the places of its other lines.
 */
export function parseJson(text: string): { whole: Value; skipped: Place[] } {
  const reader = new Reader(text);
  if (/[{[]/.test(reader.peek() ?? '{')) {
    const whole = reader.value(0);
    if (reader.peek() !== undefined) throw reader.missing('the end');
    return { whole, skipped: [] };
  }
  const [pairs, skipped, place]: [Pair[], Place[], Place] = [[], [], reader.here()];
  const complaint = reader.missing('a dictionary in { }');
  while (reader.peek() !== undefined) {
    const place = reader.here();
    const name = reader.match(ASSIGNMENT)?.[1];
    if (name) pairs.push([{ text: name, place }, reader.value(1)]);
    else if (!reader.take(';') && reader.match(REST_OF_LINE)) skipped.push(place);
    checkLimit('rows', skipped.length, place);
  }
  if (pairs.length === 0) throw complaint;
  return { whole: { kind: 'dictionary', pairs, place }, skipped };
}

class Reader {
  private readonly text: string;
  private at: number;
  private line: number;
  private lineStart: number;
  private readonly met = { names: 0, lists: 0 };

  constructor(text: string, at = 0, line = 1, lineStart = 0) {
    this.text = text;
    this.at = at;
    this.line = line;
    this.lineStart = lineStart;
  }

  here(): Place {
    return { line: this.line, column: this.at - this.lineStart + 1 };
  }

  /** The next character that is neither space nor comment. */
  peek(): string | undefined {
    const { text } = this;
    for (let commentEnd = 0; this.at < text.length; this.at++) {
      const character = text[this.at];
      if (character === '\n' || (character === '\r' && text[this.at + 1] !== '\n')) {
        this.line++;
        this.lineStart = this.at + 1;
      } else if (this.at >= commentEnd && character > ' ' && character !== '\u00a0') {
        COMMENT.lastIndex = this.at;
        if ((character !== '#' && character !== '/') || !COMMENT.test(text)) return character;
        commentEnd = COMMENT.lastIndex;
      }
    }
    return undefined;
  }

  missing(what: string): InputError {
    const found = this.peek() === undefined ? 'the end' : quoted(this.text[this.at]);
    return new InputError(this.here(), `${what} should be here, not ${found}.`);
  }

  take(mark: string): boolean {
    const found = this.peek() === mark;
    if (found) this.at++;
    return found;
  }

  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  value(depth: number): Value {
    const opening = this.peek();
    if (opening !== '[' && opening !== '(' && opening !== '{') return this.scalar();
    const place = this.here();
    if (depth > DEEPEST) throw new InputError(place, 'lists are nested too deeply.');
    checkLimit('entries', ++this.met.lists - OVERHEAD, place);
    this.at++;
    if (opening !== '{') return { kind: 'list', items: this.list(CLOSING[opening], depth), place };
    const pairs: Pair[] = [];
    this.sequence('}', () => {
      const place = this.here();
      const bare = this.match(BARE_KEY);
      const key = bare ? { text: bare[0], place } : this.scalar();
      if (!this.take(':')) throw this.missing('a colon');
      pairs.push([key, this.value(depth + 1)]);
    });
    return { kind: 'dictionary', pairs, place };
  }

  /** A list of names is checked now and read again on demand, since millions would fill memory. */
  private list(closing: string, depth: number): () => Value[] {
    const { text, at, line, lineStart } = this;
    function itemsFrom(reader: Reader): Value[] {
      const items: Value[] = [];
      reader.sequence(closing, () => items.push(reader.value(depth + 1)));
      return items;
    }
    if (this.peek() === '{') {
      const items = itemsFrom(this);
      return () => items;
    }
    this.sequence(closing, () => this.value(depth + 1));
    return () => itemsFrom(new Reader(text, at, line, lineStart));
  }

  private sequence(closing: string, readItem: () => void): void {
    while (!this.take(closing)) {
      readItem();
      if (!this.take(',') && this.peek() !== closing) throw this.missing(`a comma or ${closing}`);
    }
  }

  private scalar(): Scalar {
    const { text } = this;
    const quote = this.peek();
    const [place, start] = [this.here(), this.at];
    checkLimit('entries', ++this.met.names - OVERHEAD, place);
    if (quote !== '"' && quote !== "'") {
      const literal = this.match(LITERAL);
      if (!literal) throw this.missing('a name in straight quotes or a number');
      return { kind: 'literal', text: literal[0], place };
    }
    let end = start + 1;
    for (; text[end] !== quote; end += text[end] === '\\' ? 2 : 1) {
      if (end >= text.length || text[end] === '\n' || text[end] === '\r') {
        throw new InputError(place, 'this quotation mark is never closed.');
      }
    }
    this.at = end + 1;
    return { kind: 'string', text: unescaped(text.slice(start + 1, end), place), place };
  }
}

function unescaped(text: string, place: Place): string {
  if (!text.includes('\\')) return text;
  const doubled = (part: string) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part);
  try {
    return JSON.parse(`"${text.replace(/\\.|"/g, doubled)}"`);
  } catch {
    throw new InputError(place, 'a backslash in this text must be doubled.');
  }
}
