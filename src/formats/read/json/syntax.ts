import type { Word } from '../../build-problem.ts';
import { InputError, type Place, quoted } from '../../input-error.ts';
import { LIMITS, checkLimit } from '../../limits.ts';

/** A value and where it starts. A `literal` is a number, `true`, `false` or `null`, as written. */
export type Value =
  | (Word & { kind: 'string' | 'literal' })
  | { kind: 'list'; items: Value[]; place: Place }
  | { kind: 'dictionary'; pairs: [Word, Value][]; place: Place };

const DEEPEST = 20;
/** Values that are not list entries: each agent's and object's own fields. */
const OVERHEAD = 10 * (LIMITS.agents + LIMITS.objects);
const LITERAL = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|true|false|null|none/iy;

/**
 * `JSON.parse` would drop the first of two agents with one name, reorder numbered ones and give no
 * places. This also reads what Python prints: single quotes, numbers as keys, trailing commas.
 */
export function parseJson(text: string): Value {
  let [at, line, lineStart] = [0, 1, 0];
  const met = { names: 0, lists: 0 };
  const here = (): Place => ({ line, column: at - lineStart + 1 });

  function peek(): string | undefined {
    for (; at < text.length && (text[at] <= ' ' || text[at] === '\u00a0'); at++) {
      if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) {
        [line, lineStart] = [line + 1, at + 1];
      }
    }
    return text[at];
  }

  function missing(what: string): InputError {
    const found = peek() === undefined ? 'the end' : quoted(text[at]);
    return new InputError(here(), `${what} should be here, not ${found}.`);
  }

  function take(mark: string): boolean {
    const found = peek() === mark;
    if (found) at++;
    return found;
  }

  function sequence<T>(closing: string, item: () => T): T[] {
    const items: T[] = [];
    while (!take(closing)) {
      items.push(item());
      if (!take(',') && peek() !== closing) throw missing(`a comma or ${closing}`);
    }
    return items;
  }

  function scalar(): Word & { kind: 'string' | 'literal' } {
    const quote = peek();
    const [place, start] = [here(), at];
    checkLimit('entries', ++met.names - OVERHEAD, place);
    if (quote === '"' || quote === "'") {
      for (at++; text[at] !== quote; at += text[at] === '\\' ? 2 : 1) {
        if (at >= text.length || text[at] === '\n' || text[at] === '\r') {
          throw new InputError(place, 'this quotation mark is never closed.');
        }
      }
      return { kind: 'string', text: unescaped(text.slice(start + 1, at++), place), place };
    }
    LITERAL.lastIndex = at;
    if (!LITERAL.test(text)) throw missing('a name in straight quotes or a number');
    at = LITERAL.lastIndex;
    return { kind: 'literal', text: text.slice(start, at), place };
  }

  function value(depth: number): Value {
    const opening = peek();
    if (opening !== '[' && opening !== '{') return scalar();
    const place = here();
    if (depth > DEEPEST) throw new InputError(place, 'lists are nested too deeply.');
    checkLimit('entries', ++met.lists - OVERHEAD, place);
    at++;
    if (opening === '[')
      return { kind: 'list', items: sequence(']', () => value(depth + 1)), place };
    const pairs = sequence('}', (): [Word, Value] => {
      const key = scalar();
      if (!take(':')) throw missing('a colon');
      return [key, value(depth + 1)];
    });
    return { kind: 'dictionary', pairs, place };
  }

  const whole = value(0);
  if (peek() !== undefined) throw missing('the end');
  return whole;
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
