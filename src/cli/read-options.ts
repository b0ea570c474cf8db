import { range } from '../core/lists.ts';
import type { Ambiguity } from '../formats/input-error.ts';
import { LIMITS } from '../formats/limits.ts';
import { FORMATS } from '../formats/read/open.ts';
import type { ReadOptions, Role } from '../formats/read/read.ts';
import { type Column, NUMBERS, SHAPES, type TableOptions } from '../formats/read/tables/layout.ts';
import { CommandError } from './command-error.ts';
import { type Flags, wholeNumber } from './flags.ts';

export function readOptions(flags: Flags): ReadOptions {
  const as = (role: Role, names: string[] = []) => names.map((name) => ({ name, role }));
  return {
    format: oneOf('format', flags.format, FORMATS),
    encoding: flags.encoding,
    capacity: wholeNumber('capacity', flags.capacity, LIMITS.capacity),
    lastTieUnacceptable: flags['last-tie-unacceptable'],
    agents: tableOptions(flags, '', flags['demand-column']),
    objects: tableOptions(flags, 'objects-', flags['capacity-column']),
    tables: [
      ...as('agents', flags.sheet === undefined ? [] : [flags.sheet]),
      ...as('objects', flags['objects-sheet']),
      ...as('ignore', flags['ignore-sheet']),
    ],
  };
}

/** The flag that settles an ambiguity. */
export function adviceOn({ option, side }: Ambiguity): string {
  const values = option === 'shape' ? SHAPES : NUMBERS;
  return `Use --${side === 'objects' ? 'objects-' : ''}${option} ${values.join('|')}.`;
}

function tableOptions(flags: Flags, prefix: '' | 'objects-', count?: string): TableOptions {
  return {
    shape: oneOf(`${prefix}shape`, flags[`${prefix}shape`], SHAPES),
    numbers: oneOf(`${prefix}numbers`, flags[`${prefix}numbers`], NUMBERS),
    headerRow: wholeNumber(`${prefix}header-row`, flags[`${prefix}header-row`], LIMITS.rows),
    nameColumns: columnsIn(flags[`${prefix}name-columns`]),
    countColumn: count === undefined ? undefined : (columnsIn(count)![0] ?? null),
    columns: columnsIn(flags[`${prefix}columns`]),
  };
}

function oneOf<T extends string>(flag: string, text: string | undefined, values: readonly T[]) {
  const value = values.find((candidate) => candidate === text);
  if (value !== undefined || text === undefined) return value;
  throw new CommandError(`--${flag} takes one of ${values.join(', ')}, not "${text}".`);
}

/** `Name,3-5` is the column headed Name, then the third to the fifth. */
function columnsIn(list: string | undefined): Column[] | undefined {
  return list?.split(',').flatMap((part): Column[] => {
    const [, from, to = from] = /^(\d{1,5})(?:-(\d{1,5}))?$/.exec(part.trim()) ?? [];
    if (from === undefined) return part.trim() === '' ? [] : [part.trim()];
    const step = Number(to) < Number(from) ? -1 : 1;
    return range(Math.abs(Number(to) - Number(from)) + 1).map((at) => Number(from) + step * at);
  });
}
