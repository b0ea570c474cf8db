import { type Reading, buildProblem } from '../build-problem.ts';
import { InputError, type Place, quoted } from '../input-error.ts';
import { checkLimit, checkSize } from '../limits.ts';
import type { Entry, Outline, Word } from '../outline.ts';
import { hasBracketedLists, withoutBrackets } from './brackets.ts';
import { Lines } from './lines.ts';
import { TextList, isName } from './list.ts';
import { type Section, headingOf } from './reserved.ts';
import { type Token, PLAIN_HEAD, tokensOf } from './tokens.ts';

const YAML_MARK = '---';
const TITLE = /^title\s*[:：]\s*(?:"((?:[^"]|""){0,2000})"\s*|([^#]*))(#.*)?$/i;
// Wider than a valid count, so that "(-1)" and "(1,5)" get the message on numbers.
const COUNT = /[(（] ?([-+−]?[.,]?\d[\d.,/e ]{0,40})[)）]$/;

/** Reads problem text, or throws an InputError with the line and column. */
export const parseProblem = (text: string): Reading =>
  buildProblem(outlineOfText(text), { line: 1, column: 1 });

export function outlineOfText(text: string): Outline {
  checkSize(text, 'The text');
  const isLatex = text.includes('\\') && /\\(succ|sim)/.test(text);
  const isBracketed = hasBracketedLists(text);
  const outline: Outline = { agents: [] };
  let section: Section | null = null;
  function add(entry: Entry): void {
    section ??= 'agents';
    checkLimit(section, (outline[section] ??= []).push(entry), entry.name);
  }
  function read(raw: string, number: number): void {
    const title = section === null ? TITLE.exec(raw.trim()) : null;
    const line = isLatex && !title ? withoutDollars(raw) : raw;
    const heading = headingOf(line);
    if (title) {
      outline.title = title[1]?.replaceAll('""', '"') ?? title[2].trim();
    } else if (heading) {
      section = heading;
    } else if (line !== YAML_MARK) {
      const head = readHead(line, number, section ?? 'agents');
      if (!head) return;
      const { name, count, end } = head;
      const list = new TextList(isBracketed ? withoutBrackets(line, end) : line, number, end);
      add({ name, count, list });
    }
  }
  for (const lines = new Lines(text); lines.next();) {
    const entry = section && !isLatex && !isBracketed && plainEntry(lines.text, lines.number);
    if (entry) add(entry);
    else read(lines.text, lines.number);
  }
  return outline;
}

/** Blanks LaTeX's dollar signs outside quotes, so that columns stay where they were. */
const withoutDollars = (line: string): string =>
  line.replace(/"[^"]*"|\$+/g, (part) => (part[0] === '$' ? ' '.repeat(part.length) : part));

/** What stands before a line's colon. `end` is the index after the colon. */
type Head = Pick<Entry, 'name' | 'count'> & { end: number };

/** The quick way, for a line that starts with a plain name and no more. Any other gives null. */
function plainEntry(text: string, line: number): Entry | null {
  PLAIN_HEAD.lastIndex = 0;
  if (!PLAIN_HEAD.test(text)) return null;
  const end = PLAIN_HEAD.lastIndex;
  const name = new FirstWord(text.slice(0, end - 1), line);
  return { name, count: undefined, list: new TextList(text, line, end) };
}

/** It makes its place only for a message, as there may be thousands. */
class FirstWord implements Word {
  readonly text: string;
  private readonly line: number;

  constructor(text: string, line: number) {
    this.text = text;
    this.line = line;
  }

  get place(): Place {
    return { line: this.line, column: 1 };
  }
}

/** A line with only a comment has no head. */
function readHead(text: string, line: number, section: Section): Head | null {
  const tokens = tokensOf(text, line);
  const head: Token[] = [];
  for (;;) {
    const { value: token } = tokens.next();
    if (token?.kind === ':') {
      if (head.length > 0) return { ...nameAndCount(head), end: token.place.column };
      throw new InputError(token.place, 'a name must come before the colon.');
    }
    if (!token || token.kind === 'comment' || head.length > 20) break;
    head.push(token);
  }
  if (head.length === 0) return null;
  const example = section === 'agents' ? 'Ana: North > South' : 'North (2): Ana ~ Ben';
  throw new InputError(head[0].place, `a colon must follow the name, as in "${example}".`);
}

function nameAndCount([first, ...rest]: Token[]): Pick<Entry, 'name' | 'count'> {
  const isQuoted = first.kind === 'quoted';
  const unquoted = isQuoted ? rest : [first, ...rest];
  const match = COUNT.exec(unquoted.map(({ text }) => text).join(''));
  if (isName(first) && match && match.index < (isQuoted ? 1 : first.text.length)) {
    const { line, column } = unquoted[0].place;
    const text = isQuoted ? first.text : first.text.slice(0, match.index).trim();
    return {
      name: { text, place: first.place },
      count: { text: match[1].trim(), place: { line, column: column + match.index + 1 } },
    };
  }
  const stray = isName(first) ? rest[0] : first;
  if (stray) {
    const reason = `${quoted(stray.text)} is out of place before the colon. Put a name that holds it in double quotes.`;
    throw new InputError(stray.place, reason);
  }
  return { name: first };
}
