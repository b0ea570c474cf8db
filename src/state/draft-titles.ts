// A draft's name is its problem's title, so that it travels with links and files.
import { printProblem } from '../formats/text/print.ts';

/** The title's line, which only comments and blank lines come before. */
const TITLE_LINE = /^((?:[ \t]*(?:#.*)?\r?\n)*)[ \t]*title[ \t]*[:：][ \t]*(.*)/i;

/** The text's title, or else its first list. The text need not be a problem. */
export function draftTitle(text: string): string {
  const start = text.slice(0, 2000);
  const written = TITLE_LINE.exec(start)?.[2] ?? '';
  const title =
    /^"((?:[^"]|"")*)"/.exec(written)?.[1].replaceAll('""', '"') ?? written.split('#')[0];
  const list = /^(?!title)[^#\n]*:.*/im.exec(start)?.[0].trim() ?? 'Untitled';
  return title.trim() || list.replace(/^(.{24}).{2,}/u, '$1…');
}

export function withTitle(text: string, title: string): string {
  const [line] = printProblem({ title, agents: [], objects: [] }).split('\n');
  return TITLE_LINE.test(text)
    ? text.replace(TITLE_LINE, (_, before: string) => before + line)
    : `${line}\n\n${text}`;
}
