// Lists in square brackets, as YAML and Python write them: `Ana: [North, [South, 'East']]`.

const QUOTED = /"[^"\n]*"/g;

/**
 * Whether some list is in brackets and has a comma. A bracket may also be part of a name, as in
 * `Ana: [a] > [b]`, so that must not be likely.
 */
export function hasBracketedLists(text: string): boolean {
  if (!text.includes('[')) return false;
  const bare = text.replace(QUOTED, '').replace(/#.*/g, '');
  const isNamePart = /[>≻]|^[ \t]*\[|\] ?, ?\[[^,\n]{1,500}\][ \t]*$/m.test(bare);
  return !isNamePart && /:[ \t]*\[[^\]\n:]{0,1000},/.test(bare);
}

/** The line in the notation of problem text, from the index `from` on. Columns stay as they were. */
export function withoutBrackets(line: string, from: number): string {
  let depth = 0;
  const list = line
    .slice(from)
    .replace(/"[^"]*"|(?<=[[,] {0,9})'[^']*'|#.*|[[\]]/g, (part: string) => {
      if (part === '[') return depth++ === 0 ? ' ' : '{';
      if (part === ']') return --depth === 0 ? ' ' : '}';
      return part[0] === "'" ? `"${part.slice(1, -1)}"` : part;
    });
  return line.slice(0, from) + list;
}
