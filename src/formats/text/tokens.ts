import { InputError } from '../input-error.ts';

export interface Token {
  /** `bare` and `quoted` are names. */
  kind: 'bare' | 'quoted' | '>' | ',' | '~' | ':' | '{' | '}' | 'comment';
  text: string;
  place: { line: number; column: number };
}

export const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;

const SUBSCRIPT = String.raw`(?:_(?:\{[^{}]*\}|[^\s{]))?`;
const COMMAND = String.raw`\\(?:succ|sim|prec|[{},;\\ ])`;

const PATTERNS: [Token['kind'] | 'space' | 'wrong', string][] = [
  ['space', String.raw`[\s\u200b]+|\\[,;\\ ]`],
  ['comment', '#.*'],
  ['quoted', String.raw`"(?:[^"]|"")*"|[“„”][^“”"]*[”“"]|"[^”]*”`],
  ['wrong', String.raw`>=|=>|\\succ(?:eq|sim|curlyeq)|\\prec\w*|[<≺≽⪰≿≥≤;"“„”]`],
  ['>', String.raw`[>＞]|(?:≻|\\succ)${SUBSCRIPT}`],
  ['~', String.raw`[~=～˜]|(?:∼|\\sim)${SUBSCRIPT}`],
  [',', '[,，]'],
  [':', '[:：]'],
  ['{', String.raw`\\?\{`],
  ['}', String.raw`\\?\}`],
  ['bare', String.raw`(?:[^\\#"“„”<≺≽⪰≿≥≤;>＞≻~=～˜∼,，:：{}]+|(?!${COMMAND})\\)+`],
];

const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern})`).join('|'), 'uy');
const BARE = new RegExp(`^${PATTERNS.at(-1)![1].replace(']+|', ']|')}$`, 'u');

/** Whether the text reads back as one name, unchanged, without quotes. */
export const isBare = (text: string): boolean => BARE.test(text) && text === tidy(text);

const tidy = (text: string): string => text.replace(/[\s\u200b]+/g, ' ').trim();

export function* tokensOf(text: string, line: number): Generator<Token> {
  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text)!;
    const [kind] = PATTERNS[match.indexOf(match[0], 1) - 1];
    const place = { line, column: at + 1 };
    at += match[0].length;
    if (kind === 'wrong') throw new InputError(place, complaint(match[0]));
    if (kind === 'space') continue;
    if (kind === 'quoted') yield { kind, text: match[0].slice(1, -1).replaceAll('""', '"'), place };
    else yield { kind, text: kind === 'bare' ? tidy(match[0]) : match[0], place };
  }
}

function complaint(symbol: string): string {
  if (/["“„”]/.test(symbol)) return 'this quotation mark is never closed.';
  return `"${symbol}" has no meaning here. Write > for "better than" and ~ for a tie, or put the name in double quotes.`;
}
