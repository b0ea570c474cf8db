// The words that problem text reserves. The page prints with them, and need not load the parser.

export type Section = 'agents' | 'objects';

const HEADING =
  /^(?:(agents|students|preferences)|objects|schools|priorities)\s*(?:[:：]\s*)?(?:#.*)?$/i;

export function headingOf(line: string): Section | null {
  const match = HEADING.exec(line.trim());
  return match && (match[1] ? 'agents' : 'objects');
}

export const isNone = (text: string): boolean => /^(none|∅|\\emptyset|\\varnothing)$/i.test(text);
