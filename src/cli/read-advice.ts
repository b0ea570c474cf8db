// The flags that answer a question or a warning.
import type { Answer, Remark } from '../formats/read/question.ts';
import type { Column, Role } from '../formats/read/tables/layout.ts';
import { READ_FLAGS } from './read-flags.ts';

/** The message, then a line for each answer. `sources` counts the files and sheets. */
export function withAdvice({ message, answers, about, words }: Remark, sources: number): string {
  const ordering = words && {
    label: 'Put the words in your order, best first. Any after "none" are unacceptable',
    change: { ratings: [...words, 'none'] },
  };
  const lines = [...answers, ...(ordering ? [ordering] : [])].map(({ label, change }) => ({
    label,
    flags: flagsFor(change, about, sources),
  }));
  if (answers.length > 1 && answers.every(({ change }) => change.numbers)) {
    return `${message} Use ${lines[0].flags.replace('ranks', 'ranks|scores')}.`;
  }
  const width = Math.max(...lines.map(({ flags }) => flags.length));
  return [message, ...lines.map(({ flags, label }) => `  ${flags.padEnd(width)}  ${label}`)].join(
    '\n',
  );
}

const SHEET_FLAGS: Partial<Record<Role, string>> = {
  agents: 'sheet',
  objects: 'objects-sheet',
  ignore: 'ignore-sheet',
};

function flagsFor(change: Answer['change'], about: Remark['about'], sources: number): string {
  const role = change.role ?? about?.role;
  /** The flag for every table in this role, if it has one and it would reach no other table. */
  function usualFlag(flag: string): string | undefined {
    if (!about) return flag;
    if (flag === 'priority') return sources < (role === 'agents' ? 2 : 3) ? flag : undefined;
    if (role === 'agents' || (role === 'about-agents' && flag === 'ratings')) return flag;
    const prefixed = flag === 'capacity-column' ? flag : `objects-${flag}`;
    return role === 'objects' && sources < 3 && prefixed in READ_FLAGS ? prefixed : undefined;
  }
  return Object.entries(change)
    .flatMap(([key, value]) => {
      if (key === 'role')
        return SHEET_FLAGS[role!] ? [`--${SHEET_FLAGS[role!]} ${inShell(about!.table)}`] : [];
      const flag = flagOf(key, role);
      return textsOf(key, value, change).map((text) => {
        const usual = usualFlag(flag);
        return usual
          ? `--${usual} ${inShell(text)}`
          : `--table ${inShell(`${about!.table}:${flag}=${text}`)}`;
      });
    })
    .join(' ');
}

function flagOf(option: string, role?: Role): string {
  if (option === 'countColumn') return role === 'objects' ? 'capacity-column' : 'demand-column';
  return option === 'countRow'
    ? 'capacity-row'
    : option.replace(/[A-Z]/g, (x) => `-${x.toLowerCase()}`);
}

/** The value as its flag takes it. A flag that may be given several times has several. */
function textsOf(
  option: string,
  value: unknown,
  { blank, ratings, priority }: Answer['change'],
): string[] {
  if (option === 'blank') return blank!.length > 0 ? blank! : [''];
  if (option === 'ratings') return [ratings!.join(' > ')];
  if (option === 'priority')
    return [priority!.map(({ column, best }) => `${column}:${best}`).join()];
  return [
    Array.isArray(value) ? spansOf(value) : String(value ?? (option === 'countRow' ? 0 : '')),
  ];
}

/** 2, 3, 4 and 7 as `2-4,7`. */
function spansOf(columns: Column[]): string {
  const follows = (at: number) =>
    typeof columns[at] === 'number' && columns[at] === Number(columns[at - 1]) + 1;
  return columns
    .map((column, at) => (!follows(at) ? `,${column}` : follows(at + 1) ? '' : `-${column}`))
    .join('')
    .slice(1);
}

/** Double quotes work in every shell, unless the text has something that they would expand. */
function inShell(text: string): string {
  if (/^[\p{L}\p{N}_.,:=][\p{L}\p{N}_.,:=-]*$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
