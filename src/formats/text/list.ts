import { InputError, type Place, quoted } from '../input-error.ts';
import { LIMITS, checkLimit } from '../limits.ts';
import type { List } from '../outline.ts';
import { isNone } from './reserved.ts';
import { type Token, isPlain, tokensOf } from './tokens.ts';

export const isName = ({ kind }: Token): boolean => kind === 'bare' || kind === 'quoted';

const isEndMark = ({ kind, text }: Token): boolean => kind === 'bare' && isNone(text);

/** Reads `a > {b, c} > none`, which starts at the index `from` of a line. */
export function readList(text: string, line: number, from: number): List {
  // Places are rarely needed, so the line is read again to find one.
  function placeOf(at: number): Place {
    for (const [{ place }] of namesIn(tokensOf(text, line, from))) if (at-- === 0) return place;
    return { line, column: from + 1 };
  }
  const { names, tied, closed } =
    splitPlain(text.slice(from)) ?? readTokens(tokensOf(text, line, from));
  return { names, tied, closed, placeOf };
}

type Parts = Omit<List, 'placeOf'>;

const [SPACE, TILDE] = [' ', '~'].map((character) => character.charCodeAt(0));

/** The quick way, for a list that is plain and has no flaw. Any other gives null. */
function splitPlain(text: string): Parts | null {
  if (!isPlain(text)) return null;
  const parts: Parts = { names: [], tied: [], closed: false };
  const next = (mark: string, from: number) => {
    const at = text.indexOf(mark, from);
    return at < 0 ? text.length : at;
  };
  let [better, tie, comma] = [-1, -1, -1];
  const hasTies = text.includes('~');
  for (let start = 0; start <= text.length;) {
    if (better < start) better = next('>', start);
    if (tie < start) tie = next('~', start);
    if (comma < start) comma = next(',', start);
    const end = Math.min(better, tie, comma);
    const name = text.slice(
      start < end && text.charCodeAt(start) === SPACE ? start + 1 : start,
      start < end && text.charCodeAt(end - 1) === SPACE ? end - 1 : end,
    );
    const isTied = start > 0 && text.charCodeAt(start - 1) === TILDE;
    if (name === '' || parts.names.length > LIMITS.entries) return null;
    if (name.length === 4 && isNone(name)) {
      return isTied || end < text.length ? null : { ...parts, closed: true };
    }
    parts.names.push(name);
    if (hasTies) parts.tied.push(isTied);
    start = end + 1;
  }
  return parts;
}

function readTokens(tokens: Iterable<Token>): Parts {
  const parts: Parts = { names: [], tied: [], closed: false };
  let before: Token | null = null;
  for (const [name, isTied] of namesIn(tokens)) {
    const mark = isEndMark(name) ? name : before && isEndMark(before) ? before : null;
    if (mark && isTied) throw new InputError(mark.place, '"none" cannot be part of a tie.');
    before = name;
    if (mark) parts.closed = true;
    if (parts.closed) continue;
    checkLimit('entries', parts.names.push(name.text), name);
    parts.tied.push(isTied);
  }
  return parts;
}

/** Checks the punctuation, and gives each name with whether it ties with the one before. */
function* namesIn(tokens: Iterable<Token>): Generator<[Token, boolean]> {
  let previous: Token | null = null;
  let brace: Token | null = null;
  let isTied = false;
  for (const token of tokens) {
    const { kind, text, place } = token;
    if (kind === 'comment') break;
    const afterName = previous !== null && (isName(previous) || previous.kind === '}');
    if (isName(token) || kind === '{') {
      if (afterName) throw new InputError(place, `> or ~ is missing before ${quoted(text)}.`);
      if (kind === '{' && brace) throw new InputError(place, 'one tie cannot open inside another.');
      if (kind === '{') brace = token;
      else yield [token, isTied];
      isTied ||= kind !== '{';
    } else if (kind === '}') {
      if (!brace) throw new InputError(place, 'this } closes no {.');
      brace = null;
    } else if (kind === ':') {
      throw new InputError(
        place,
        'a line has one colon. Put a name that holds one in double quotes.',
      );
    } else if (kind === '>' && brace) {
      throw new InputError(place, 'names inside { } tie, so > cannot stand between them.');
    } else if (!afterName && (kind !== ',' || previous?.kind === '~')) {
      throw new InputError(place, `a name is missing before ${quoted(text)}.`);
    } else if (kind !== '~' && !brace) {
      isTied = false;
    }
    previous = token;
  }
  if (brace) throw new InputError(brace.place, 'this { is never closed.');
  if (previous?.kind === '>' || previous?.kind === '~') {
    throw new InputError(previous.place, `a name is missing after ${quoted(previous.text)}.`);
  }
}
