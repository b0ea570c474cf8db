import { headingOf } from './reserved.ts';
import { LINE_BREAK } from './tokens.ts';

interface Line {
  /** The same for a line before and after an edit: its section and the name that it starts with. */
  key: string;
  code: string;
  comment: string;
}

function linesOf(text: string): Line[] {
  let section = '';
  return text.split(LINE_BREAK).map((line) => {
    const masked = line.replace(/"[^"]*"|“[^”]*”/g, (quoted) => '_'.repeat(quoted.length));
    const upTo = (mark: RegExp) => line.slice(0, `${masked}#`.search(mark));
    const code = upTo(/#/);
    const heading = headingOf(line);
    section = heading ?? section;
    const name = heading ? '' : upTo(/[#:(]/).trim();
    return { key: `${section} ${name}`, code: code.trimEnd(), comment: line.slice(code.length) };
  });
}

/**
 * Carries the comments of `before` over to `after`, which has none. Each stays with its line; one
 * whose line is gone moves to the top.
 */
export function keepComments(before: string, after: string): string {
  if (!before.includes('#')) return after;
  const lines = linesOf(after);
  const keys = new Set(lines.map(({ key }) => key));
  const attached = new Map<string, { above: string[]; beside: string }>();
  const top: string[] = [];
  let above: string[] = [];
  for (const { key, code, comment } of linesOf(before)) {
    if (code !== '' && keys.has(key)) attached.set(key, { above, beside: comment });
    else if (comment) above.push(comment);
    if (code === '') continue;
    if (!keys.has(key)) top.push(...above);
    above = [];
  }
  const body = lines.flatMap(({ key, code }) => {
    const found = code === '' ? undefined : attached.get(key);
    return found ? [...found.above, found.beside ? `${code} ${found.beside}` : code] : [code];
  });
  return [...top, ...body.slice(0, -1), ...above, ''].join('\n');
}
