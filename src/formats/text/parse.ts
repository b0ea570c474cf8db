import { type Draft, type Entry, type Reading, type Word, buildProblem } from '../build-problem.ts';
import { InputError, type Place, quoted } from '../input-error.ts';
import { checkLimit } from '../limits.ts';
import { LINE_BREAK, type Token, tokensOf } from './tokens.ts';

export type Section = 'agents' | 'objects';

const HEADING =
  /^(?:(agents|students|preferences)|objects|schools|priorities)\s*(?:[:：]\s*)?(?:#.*)?$/i;
export const TITLE = /^title\s*[:：]\s*(?:"((?:[^"]|"")*)"\s*|([^#]*))(#.*)?$/i;
const COUNT = /^(.*)[(（]\s*([-+−]?[\d.,/]*\d[\d.,/e ]*)[)）]$/;

export function headingOf(line: string): Section | null {
  const match = HEADING.exec(line.trim());
  return match && (match[1] ? 'agents' : 'objects');
}

export const isNone = (text: string): boolean => /^(none|∅)$/i.test(text);

/** Reads problem text, or throws an InputError with the line and column. */
export function parseProblem(text: string): Reading {
  checkLimit('bytes', text.length, 'The text');
  const isLatex = /\\(succ|sim)/.test(text);
  const draft: Draft = { agents: [] };
  let section: Section | null = null;
  let entries = 0;
  for (const [index, raw] of text.split(LINE_BREAK).entries()) {
    const line = isLatex ? withoutDollars(raw) : raw;
    if (line.trim() === '') continue;
    const heading = headingOf(line);
    const title = section === null ? TITLE.exec(line.trim()) : null;
    if (heading) {
      section = heading;
      draft[section] ??= [];
    } else if (title) {
      draft.title = title[1]?.replaceAll('""', '"') ?? title[2].trim();
    } else {
      const tokens: Token[] = [];
      for (const token of tokensOf(line, index + 1)) {
        if (token.kind !== 'comment') tokens.push(token);
        if (isName(token) && !isNone(token.text))
          checkLimit('entries', ++entries - index, token.place);
      }
      if (tokens.length === 0) continue;
      section ??= 'agents';
      const count = draft[section]!.push(readEntry(tokens, section));
      checkLimit(section, count, tokens[0].place);
    }
  }
  // A heading with nothing under it yet is the same as no section.
  if (draft.objects?.length === 0) delete draft.objects;
  return buildProblem(draft, { line: 1, column: 1 });
}

/** Blanks LaTeX's dollar signs outside quotes, so that columns stay where they were. */
const withoutDollars = (line: string): string =>
  /^\s*title/i.test(line) ? line : line.replace(/"[^"]*"|\$/g, (x) => (x === '$' ? ' ' : x));

const isName = ({ kind }: Token): boolean => kind === 'bare' || kind === 'quoted';

function readEntry(tokens: Token[], section: Section): Entry {
  const colon = tokens.findIndex(({ kind }) => kind === ':');
  if (colon < 0) {
    const example = section === 'agents' ? 'Ana: North > South' : 'North (2): Ana ~ Ben';
    throw new InputError(tokens[0].place, `a colon must follow the name, as in "${example}".`);
  }
  if (colon === 0) throw new InputError(tokens[0].place, 'a name must come before the colon.');
  return { ...readHead(tokens.slice(0, colon)), ...readList(tokens.slice(colon + 1)) };
}

function readHead([first, ...rest]: Token[]): Pick<Entry, 'name' | 'count'> {
  // The comma of "(1,5)" is a separator to the tokenizer, but deserves the message on numbers.
  const whole = [first, ...rest].map(({ text }) => text).join('');
  const isQuoted = first.kind === 'quoted';
  const match = COUNT.exec(isQuoted ? whole.slice(first.text.length) : whole);
  const nameLength = isQuoted ? 0 : first.text.length;
  if (isName(first) && match && match[1].length < nameLength + Number(isQuoted)) {
    const { line, column } = (isQuoted ? rest[0] : first).place;
    const place: Place = { line, column: column + match[1].length + 1 };
    const name = { text: isQuoted ? first.text : match[1].trim(), place: first.place };
    return { name, count: { text: match[2].trim(), place } };
  }
  const stray = isName(first) ? rest[0] : first;
  if (stray) {
    const reason = `${quoted(stray.text)} is out of place before the colon. Put a name that holds it in double quotes.`;
    throw new InputError(stray.place, reason);
  }
  return { name: first };
}

function readList(tokens: Token[]): Pick<Entry, 'list' | 'closed'> {
  const groups: Token[][] = [];
  let previous: Token | null = null;
  let brace: Token | null = null;
  let tied = false;
  for (const token of tokens) {
    const afterName = previous !== null && (isName(previous) || previous.kind === '}');
    const fail = (reason: string) => new InputError(token.place, reason);
    if (isName(token) || token.kind === '{') {
      if (afterName) throw fail(`> or ~ is missing before ${quoted(token.text)}.`);
      if (token.kind === '{' && brace) throw fail('one tie cannot open inside another.');
      if (!tied && !brace) groups.push([]);
      if (token.kind === '{') brace = token;
      else groups[groups.length - 1].push(token);
    } else if (token.kind === '}') {
      if (!brace) throw fail('this } closes no {.');
      brace = null;
    } else if (token.kind === ':') {
      throw fail('a line has one colon. Put a name that holds one in double quotes.');
    } else if (token.kind === '>' && brace) {
      throw fail('names inside { } tie, so > cannot stand between them.');
    } else if (!afterName && token.kind !== ',') {
      throw fail(`a name is missing before ${quoted(token.text)}.`);
    }
    tied = token.kind === '~';
    previous = token;
  }
  if (brace) throw new InputError(brace.place, 'this { is never closed.');
  if (previous?.kind === '>' || previous?.kind === '~') {
    throw new InputError(previous.place, `a name is missing after ${quoted(previous.text)}.`);
  }
  return untilNone(groups);
}

function untilNone(groups: Token[][]): { list: Word[][]; closed: boolean } {
  const isMark = ({ kind, text }: Token) => kind === 'bare' && isNone(text);
  const end = groups.findIndex((tie) => tie.some(isMark));
  if (end < 0) return { list: groups, closed: false };
  if (groups[end].length > 1) {
    throw new InputError(groups[end].find(isMark)!.place, '"none" cannot be part of a tie.');
  }
  return { list: groups.slice(0, end), closed: true };
}
