import { InputError } from '../input-error.ts';

export interface Token {
  /** `bare` and `quoted` are names. */
  kind: 'bare' | 'quoted' | '>' | ',' | '~' | ':' | '{' | '}' | 'comment';
  text: string;
  place: { line: number; column: number };
}

export const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;

const SUBSCRIPT = String.raw`(?:_(?:\{[^{}]{0,100}\}|[^\s{]))?`;
const command = (names: string) => String.raw`\\(?:${names})(?![a-zA-Z])`;

// A bare name is whatever lies between two marks. No mark repeats without a bound, so a line of
// any length is read in one pass.
const MARKS: [Token['kind'] | 'space' | 'wrong', string][] = [
  ['wrong', `>=|=>|[<≺≽⪰≿≥≤;]|${command('succ(?:eq|sim|curlyeq)|prec(?:eq|sim)?')}`],
  ['>', `[>＞]|(?:≻|${command('succ')})${SUBSCRIPT}`],
  ['~', `[~=～˜]|(?:∼|${command('sim')})${SUBSCRIPT}`],
  [',', '[,，]'],
  [':', '[:：]'],
  ['{', String.raw`\\\{|(?<!_)\{`],
  ['}', String.raw`\\\}|(?<!_\{\w{1,9})\}`],
  ['quoted', '["“„”]'],
  ['comment', '#'],
  ['space', String.raw`\\[,;\\ ]|${command('q?quad')}`],
];

const MARK = new RegExp(MARKS.map(([, pattern]) => `(${pattern})`).join('|'), 'g');

/** Every character that can start a mark other than `>`, `~` and `,`, or that `tidy` changes. */
const UNUSUAL =
  /[=<≺≽⪰≿≥≤;\\＞≻～˜∼，:：{}"“„”#∅\t-\r\u00a0\u1680\u2000-\u200b\u2028-\u202f\u205f\u3000\ufeff]/;

const NOT_PLAIN = new RegExp(`${UNUSUAL.source}| {2}`);

/** Whether the text is only names, single spaces, `>`, `~` and `,`. Such text needs no tokens. */
export const isPlain = (text: string): boolean => !NOT_PLAIN.test(text);

const WORD = `[^${UNUSUAL.source.slice(1, -1)} >~,)）]+`;

/** A plain name that gives no count, its colon, and then a list. It is tried at `lastIndex`. */
export const PLAIN_HEAD = new RegExp(`${WORD}(?: ${WORD}){0,20}:(?= ?[^\\s#])`, 'y');

/** One space for any run of them, and LaTeX's `a_{1}` as `a_1`. */
function tidy(text: string): string {
  const trimmed = text.trim();
  // Far too long for a name, it is about to be refused.
  if (trimmed.length > 100_000 || !/[\s\u200b{]/.test(trimmed)) return trimmed;
  return trimmed
    .replace(/[\s\u200b]+/g, ' ')
    .replace(/_\{(\w{1,9})\}/g, '_$1')
    .trim();
}

/** Whether the text reads back as one name, unchanged, without quotes. */
export const isBare = (text: string): boolean =>
  text !== '' && text.search(MARK) < 0 && text === tidy(text);

/** The tokens of one line, from the index `from` on. */
export function* tokensOf(text: string, line: number, from = 0): Generator<Token, void> {
  for (let at = from; at < text.length;) {
    MARK.lastIndex = at;
    const mark = MARK.exec(text);
    const between = text.slice(at, mark?.index);
    const name = tidy(between);
    if (name !== '') {
      const column = at + between.length - between.trimStart().length + 1;
      yield { kind: 'bare', text: name, place: { line, column } };
    }
    if (!mark) return;
    const [kind] = MARKS[mark.indexOf(mark[0], 1) - 1];
    const place = { line, column: mark.index + 1 };
    at = mark.index + mark[0].length;
    if (kind === 'wrong') {
      const reason = `"${mark[0]}" has no meaning here. Write > for "better than" and ~ for a tie, or put the name in double quotes.`;
      throw new InputError(place, reason);
    } else if (kind === 'comment') {
      yield { kind, text: text.slice(mark.index), place };
      return;
    } else if (kind === 'quoted') {
      const end = closingQuote(text, mark.index);
      if (end < 0) throw new InputError(place, 'this quotation mark is never closed.');
      yield { kind, text: text.slice(at, end).replaceAll('""', '"'), place };
      at = end + 1;
    } else if (kind !== 'space') {
      yield { kind, text: mark[0], place };
    }
  }
}

/** Inside straight quotes, `""` is a quotation mark. Word may have curled either end. */
function closingQuote(text: string, opening: number): number {
  if (text[opening] === '"') {
    let end = text.indexOf('"', opening + 1);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    if (end >= 0) return end;
  }
  const length = text.slice(opening + 1).search(text[opening] === '"' ? /”/ : /[“”"]/);
  return length < 0 ? -1 : opening + 1 + length;
}
