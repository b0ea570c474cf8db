// What the user may say about how to read the input.
import type { OpenOptions } from './open.ts';
import type { PriorityColumn, TableChange, TableOptions } from './tables/layout.ts';
import type { TieBreak } from '../../core/ties.ts';

export const UNLISTED = ['last', 'unacceptable'] as const;

export type TableSettings = TableChange & { name: string };

export interface ReadOptions extends OpenOptions {
  /** One capacity for every object, in place of any that the input gives. */
  capacity?: number;
  /** Where a list names every object and ends in a tie, that tie is unacceptable. */
  lastTieUnacceptable?: boolean;
  /** Makes agents' lists strict: in the order that objects are `listed`, or by a lottery's seed. */
  breakTies?: TieBreak;
  /** Agents whom an object's list leaves out tie `last`, which is the default, or are `unacceptable`. */
  unlisted?: (typeof UNLISTED)[number];
  /** Columns of the table about agents, or else of their own table, that give priority everywhere. */
  priority?: PriorityColumn[];
  /** How to read the agents' table. */
  agents?: TableOptions;
  /** How to read any table of capacities or priorities. */
  objects?: TableOptions;
  /** What single tables hold and how to read them, by the name of the sheet or file. */
  tables?: TableSettings[];
}

/** The options with a change to one table's settings. Only one table can be the agents'. */
export function withTableChange(
  options: ReadOptions,
  name: string,
  change: TableChange,
): ReadOptions {
  const { tables = [] } = options;
  const own = tables.find((settings) => settings.name === name);
  const isRival = ({ role }: TableSettings) => role === 'agents' && change.role === 'agents';
  const others = tables.filter((settings) => settings !== own && !isRival(settings));
  return { ...options, tables: [...others, { ...own, ...change, name }] };
}
