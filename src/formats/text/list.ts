import type { Entry } from '../build-problem.ts';
import { InputError, quoted } from '../input-error.ts';
import { checkLimit } from '../limits.ts';
import type { Token } from './tokens.ts';

export const isName = ({ kind }: Token): boolean => kind === 'bare' || kind === 'quoted';

export const isNone = (text: string): boolean => /^(none|∅|\\emptyset|\\varnothing)$/i.test(text);

const isEndMark = ({ kind, text }: Token): boolean => kind === 'bare' && isNone(text);

/** Reads `a > {b, c} > none`. `tally` counts entries over all the lists of a problem. */
export function readList(
  tokens: Iterable<Token>,
  tally: { entries: number },
): Pick<Entry, 'list' | 'closed'> {
  const list: Token[][] = [];
  let closed = false;
  for (const [name, isTied] of namesIn(tokens)) {
    const before = isTied ? list.at(-1)![0] : null;
    const mark = isEndMark(name) ? name : before && isEndMark(before) ? before : null;
    if (mark && isTied) throw new InputError(mark.place, '"none" cannot be part of a tie.');
    if (!mark || closed) checkLimit('entries', ++tally.entries, name.place);
    if (mark) closed = true;
    if (isTied) list.at(-1)!.push(name);
    else list.push([name]);
  }
  if (closed) list.length = list.findIndex(([first]) => isEndMark(first));
  return { list, closed };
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
