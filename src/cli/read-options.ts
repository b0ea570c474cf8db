// From the reading flags to the library's options. read-advice.ts goes the other way.
import { range } from '../core/lists.ts';
import { LIMITS } from '../formats/limits.ts';
import { FORMATS } from '../formats/read/open.ts';
import { type ReadOptions, type TableSettings, UNLISTED } from '../formats/read/options.ts';
import {
  type Column,
  LISTS,
  NUMBERS,
  type PriorityColumn,
  REPEATED,
  type Role,
  SHAPES,
  type TableChange,
} from '../formats/read/tables/layout.ts';
import { CommandError } from './command-error.ts';
import { type Flags, wholeNumber } from './flags.ts';

const ROLES = ['agents', 'objects', 'about-agents', 'ignore'] as const;

/** What each flag of a table sets. `flag` is the name that it was typed under. */
const TABLE_FLAGS: Record<string, (text: string, flag: string) => TableChange> = {
  role: (text, flag) => ({ role: oneOf(flag, text, ROLES) }),
  shape: (text, flag) => ({ shape: oneOf(flag, text, SHAPES) }),
  numbers: (text, flag) => ({ numbers: oneOf(flag, text, NUMBERS) }),
  lists: (text, flag) => ({ lists: oneOf(flag, text, LISTS) }),
  repeated: (text, flag) => ({ repeated: oneOf(flag, text, REPEATED) }),
  ratings: (text) => ({ ratings: wordsIn(text, text.includes('>') ? '>' : ',') }),
  priority: (text) => ({ priority: priorityIn(text) }),
  'header-row': (text, flag) => ({ headerRow: wholeNumber(flag, text, LIMITS.rows) }),
  'name-columns': (text) => ({ nameColumns: columnsIn(text) }),
  columns: (text) => ({ columns: columnsIn(text) }),
  'ignore-columns': (text) => ({ ignoreColumns: columnsIn(text) }),
  'ignore-rows': (text, flag) => ({
    ignoreRows: columnsIn(text).map((row) => wholeNumber(flag, String(row), LIMITS.rows)!),
  }),
  'demand-column': (text) => ({ countColumn: columnsIn(text)[0] ?? null }),
  'capacity-column': (text) => ({ countColumn: columnsIn(text)[0] ?? null }),
  'capacity-row': (text, flag) => ({ countRow: wholeNumber(flag, text, LIMITS.rows) || null }),
  blank: (text) => ({ blank: text === '' ? [] : [text] }),
};

export function readOptions(flags: Flags): ReadOptions {
  const as = (role: Role, names: string[] = []) => names.map((name) => ({ name, role }));
  const options = { agents: {} as TableChange, objects: {} as TableChange };
  for (const [flag, value] of Object.entries(flags)) {
    const side = flag.startsWith('objects-') || flag === 'capacity-column' ? 'objects' : 'agents';
    const key = flag.replace(/^objects-/, '');
    if (!Object.hasOwn(TABLE_FLAGS, key) || key === 'priority') continue;
    for (const text of [value].flat()) add(options[side], TABLE_FLAGS[key](String(text), flag));
  }

  return {
    format: oneOf('format', flags.format, FORMATS),
    encoding: flags.encoding,
    capacity: wholeNumber('capacity', flags.capacity, LIMITS.capacity),
    lastTieUnacceptable: flags['last-tie-unacceptable'],
    breakTies: tieBreakIn(flags['break-ties']),
    unlisted: oneOf('unlisted', flags.unlisted, UNLISTED),
    priority: flags.priority === undefined ? undefined : priorityIn(flags.priority),
    ...options,
    tables: [
      ...as('agents', flags.sheet === undefined ? [] : [flags.sheet]),
      ...as('objects', flags['objects-sheet']),
      ...as('ignore', flags['ignore-sheet']),
      ...settingsIn(flags.table ?? []),
    ],
  };
}

/** `--blank` may be given several times. */
function add(settings: TableChange, change: TableChange): void {
  const blank = change.blank && [...(settings.blank ?? []), ...change.blank];
  Object.assign(settings, change, blank && { blank });
}

function settingsIn(texts: string[]): TableSettings[] {
  const tables = new Map<string, TableSettings>();
  const flags = Object.keys(TABLE_FLAGS);
  for (const text of texts) {
    const [, name, flag, value] = new RegExp(`^(.+?):(${flags.join('|')})=(.*)$`).exec(text) ?? [];
    if (name === undefined) {
      throw new CommandError(
        `--table takes NAME:FLAG=VALUE, not "${text}". FLAG is one of ${flags.join(', ')}.`,
      );
    }
    if (!tables.has(name)) tables.set(name, { name });
    add(tables.get(name)!, TABLE_FLAGS[flag](value, flag));
  }
  return [...tables.values()];
}

function oneOf<T extends string>(flag: string, text: string | undefined, values: readonly T[]) {
  const value = values.find((candidate) => candidate === text);
  if (value !== undefined || text === undefined) return value;
  throw new CommandError(`--${flag} takes one of ${values.join(', ')}, not "${text}".`);
}

const wordsIn = (list: string, separator: string): string[] =>
  list
    .split(separator)
    .map((word) => word.trim())
    .filter(Boolean);

/** `Name,3-5` is the column headed Name, then the third to the fifth. */
function columnsIn(list: string): Column[] {
  return wordsIn(list, ',').flatMap((part): Column[] => {
    const [, from, to = from] = /^(\d{1,5})(?:-(\d{1,5}))?$/.exec(part) ?? [];
    if (from === undefined) return [part];
    const step = Number(to) < Number(from) ? -1 : 1;
    return range(Math.abs(Number(to) - Number(from)) + 1).map((at) => Number(from) + step * at);
  });
}

function tieBreakIn(text: string | undefined): ReadOptions['breakTies'] {
  if (text === undefined || text === 'listed') return text;
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new CommandError(`--break-ties takes listed or a seed such as 1, not "${text}".`);
}

function priorityIn(list: string): PriorityColumn[] {
  return wordsIn(list, ',').map((part) => {
    const [, column, best] = /^(.*\S) ?: ?(highest|lowest)$/.exec(part) ?? [];
    if (column) return { column: columnsIn(column)[0], best: best as PriorityColumn['best'] };
    throw new CommandError(`--priority takes COLUMN:highest or COLUMN:lowest, not "${part}".`);
  });
}
