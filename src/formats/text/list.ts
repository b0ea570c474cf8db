import { InputError, type Place, quoted } from '../input-error.ts';
import { LIMITS, checkLimit } from '../limits.ts';
import type { List, Listing } from '../listing.ts';
import { isNone } from './reserved.ts';
import { type Token, isPlain, tokensOf } from './tokens.ts';

export const isName = ({ kind }: Token): boolean => kind === 'bare' || kind === 'quoted';

const isEndMark = ({ kind, text }: Token): boolean => kind === 'bare' && isNone(text);

/** A list such as `a > {b, c} > none`, which starts at the index `from` of a line. */
export class TextList implements List {
  private readonly text: string;
  private readonly line: number;
  private readonly from: number;

  constructor(text: string, line: number, from: number) {
    this.text = text;
    this.line = line;
    this.from = from;
  }

  readInto(listing: Listing): void {
    const { text, line, from } = this;
    if (readPlain(text.slice(from), listing)) return;
    listing.clear();
    readTokens(tokensOf(text, line, from), listing);
  }

  placeOf(at: number): Place {
    const { text, line, from } = this;
    for (const [{ place }] of namesIn(tokensOf(text, line, from))) if (at-- === 0) return place;
    return { line, column: from + 1 };
  }
}

const SPACE = ' '.charCodeAt(0);

function indexOrEnd(text: string, mark: string, from: number): number {
  const at = text.indexOf(mark, from);
  return at < 0 ? text.length : at;
}

/** The quick way, for a list that is plain and has no flaw. Tells whether it is one. */
function readPlain(text: string, listing: Listing): boolean {
  if (!isPlain(text)) return false;
  let better = -1;
  let tie = -1;
  let comma = -1;
  let isTied = false;
  for (let start = 0; start < text.length && listing.length < LIMITS.entries;) {
    if (better < start) better = indexOrEnd(text, '>', start);
    if (tie < start) tie = indexOrEnd(text, '~', start);
    if (comma < start) comma = indexOrEnd(text, ',', start);
    const end = Math.min(better, tie, comma);
    if (text.charCodeAt(start) === SPACE) start++;
    if (start === end) return false;
    const name = text.slice(start, text.charCodeAt(end - 1) === SPACE ? end - 1 : end);
    const isLast = end === text.length;
    if (name.length === 4 && isNone(name)) return (listing.closed = isLast && !isTied);
    listing.add(name, isTied);
    if (isLast) return true;
    isTied = end === tie;
    start = end + 1;
  }
  return false;
}

function readTokens(tokens: Iterable<Token>, listing: Listing): void {
  let before: Token | null = null;
  for (const [name, isTied] of namesIn(tokens)) {
    const mark = isEndMark(name) ? name : before && isEndMark(before) ? before : null;
    if (mark && isTied) throw new InputError(mark.place, '"none" cannot be part of a tie.');
    before = name;
    if (mark) listing.closed = true;
    if (listing.closed) continue;
    listing.add(name.text, isTied);
    checkLimit('entries', listing.length, name);
  }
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
