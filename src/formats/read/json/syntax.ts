// JSON, and the looser ways in which programs and people write it. `JSON.parse` would drop the
// first of two agents with one name, reorder numbered ones and give no places.
import { InputError, type Place, quoted } from '../../input-error.ts';
import { LIMITS, checkLimit } from '../../limits.ts';
import { DICTIONARY, Document, ESCAPED, LIST, LITERAL, STRING, Value } from './document.ts';

const DEEPEST = 20;
/** Values that are not list entries: each agent's and object's own fields. */
const OVERHEAD = 10 * (LIMITS.agents + LIMITS.objects);
/** Names and lists each have the limit, and any of them may have a bare key. */
const MOST_VALUES = 4 * (LIMITS.entries + OVERHEAD);
const NUMBER_OR_WORD = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|true|false|null|none/iy;
const PLAIN_STRING = /"[^"\\\r\n]*"|'[^'\\\r\n]*'/y;
const BARE_KEY = /[\p{L}_][\p{L}\p{N}_]{0,500}(?= ?:)/uy;
const COMMENT = /(?:#|\/\/)[^\r\n]*|\/\*[^]*?\*\//y;
const REST_OF_LINE = /[^\r\n]*/y;

const END = -1;
const codesOf = (marks: string) => [...marks].map((mark) => mark.charCodeAt(0));
const [QUOTE, APOSTROPHE, COMMA, COLON, SEMICOLON, HASH, SLASH] = codesOf(`"',:;#/`);
const [BRACKET, BRACKET_END, ROUND, ROUND_END, BRACE, BRACE_END] = codesOf('[](){}');
const [SPACE, NO_BREAK_SPACE] = codesOf(' \u00a0');

/** The start of a statement such as `student_prefs = {` or `seats: dict[str, int] = {`. */
export const ASSIGNMENT =
  /(?:(?:export|const|let|var) ){0,2}([\p{L}_][\p{L}\p{N}_]{0,99})(?: ?: ?(?:[dD]ict|Record)[^=\r\n]{0,99})?\s{0,9}=\s{0,9}(?=[{[])/uy;

/**
 * Reads one value, with single quotes, bare keys, tuples, trailing commas and comments. A program's
 * assignments are read as one dictionary, and `skipped` has the places of its other lines.
 */
export function parseJson(text: string): { whole: Value; skipped: Place[] } {
  const reader = new Reader(text);
  const whole = new Value(reader.document, 0);
  if (![BRACE, BRACKET, END].includes(reader.peek())) return { whole, skipped: reader.program() };
  reader.value(0);
  if (reader.peek() !== END) throw reader.missing('the end');
  return { whole, skipped: [] };
}

class Reader {
  readonly document: Document;
  private readonly text: string;
  private at = 0;
  private names = 0;
  private lists = 0;

  constructor(text: string) {
    this.text = text;
    this.document = new Document(text, Math.min(text.length, MOST_VALUES) + 4);
  }

  get place(): Place {
    return this.document.placeAt(this.at);
  }

  /** The code of the next character that is neither space nor comment. */
  peek(): number {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code <= SPACE || code === NO_BREAK_SPACE) this.at++;
      else if ((code !== HASH && code !== SLASH) || !this.pass(COMMENT)) return code;
    }
    return END;
  }

  missing(what: string): InputError {
    const found = this.peek() === END ? 'the end' : quoted(this.text[this.at]);
    return new InputError(this.place, `${what} should be here, not ${found}.`);
  }

  /** Reads assignments as one dictionary, and gives the places of other lines. */
  program(): Place[] {
    const { document } = this;
    const complaint = this.missing('a dictionary in { }');
    const whole = document.add(DICTIONARY, this.at);
    const skipped: Place[] = [];
    while (this.peek() !== END) {
      const { at, place } = this;
      ASSIGNMENT.lastIndex = at;
      const name = ASSIGNMENT.exec(this.text)?.[1];
      if (name) {
        this.at = ASSIGNMENT.lastIndex;
        document.addBareKey(at, name);
        this.value(1);
      } else if (!this.take(SEMICOLON) && this.pass(REST_OF_LINE)) skipped.push(place);
      checkLimit('rows', skipped.length, place);
    }
    if (document.length === 1) throw complaint;
    document.close(whole);
    return skipped;
  }

  value(depth: number): void {
    const opening = this.peek();
    if (opening !== BRACKET && opening !== ROUND && opening !== BRACE) return this.scalar(opening);
    if (depth > DEEPEST) throw new InputError(this.place, 'lists are nested too deeply.');
    if (++this.lists > LIMITS.entries) checkLimit('entries', this.lists - OVERHEAD, this);
    const closing = opening === BRACE ? BRACE_END : opening === ROUND ? ROUND_END : BRACKET_END;
    const value = this.document.add(opening === BRACE ? DICTIONARY : LIST, this.at++);
    while (!this.take(closing)) {
      if (opening === BRACE) this.key();
      this.value(depth + 1);
      if (!this.take(COMMA) && this.peek() !== closing) {
        throw this.missing(`a comma or ${String.fromCharCode(closing)}`);
      }
    }
    this.document.close(value);
  }

  private take(mark: number): boolean {
    const found = this.peek() === mark;
    if (found) this.at++;
    return found;
  }

  private pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private key(): void {
    const first = this.peek();
    const { text, at } = this;
    if (first === QUOTE || !this.pass(BARE_KEY)) this.scalar(first);
    else this.document.addBareKey(at, text.slice(at, this.at));
    if (!this.take(COLON)) throw this.missing('a colon');
  }

  private scalar(first: number): void {
    if (++this.names > LIMITS.entries) checkLimit('entries', this.names - OVERHEAD, this);
    const { at } = this;
    const isString = first === QUOTE || first === APOSTROPHE;
    if (this.pass(isString ? PLAIN_STRING : NUMBER_OR_WORD)) {
      this.document.add(isString ? STRING : LITERAL, at, this.at);
    } else if (isString) this.escapedString();
    else throw this.missing('a name in straight quotes or a number');
  }

  private escapedString(): void {
    const { text, document, at } = this;
    let end = at + 1;
    for (; text[end] !== text[at]; end += text[end] === '\\' ? 2 : 1) {
      if (end >= text.length || text[end] === '\n' || text[end] === '\r') {
        throw new InputError(this.place, 'this quotation mark is never closed.');
      }
    }
    if (document.unescaped(text.slice(at + 1, end)) === null) {
      throw new InputError(this.place, 'a backslash in this text must be doubled.');
    }
    document.add(ESCAPED, at, (this.at = end + 1));
  }
}
