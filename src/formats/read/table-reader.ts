// Reads each table in its role, by the options that apply to it.
import { InputError, quoted } from '../input-error.ts';
import type { Entry } from '../outline.ts';
import type { ReadOptions, TableSettings } from './options.ts';
import { type Remark, raise } from './question.ts';
import { doubtAboutAgents } from './tables/guess/about-agents.ts';
import { keyOf } from './tables/cells.ts';
import { type TableEntries, readEntries } from './tables/entries.ts';
import { findLayout } from './tables/find-layout.ts';
import type { Doubt, Known, Layout, Role, TableChange, TableOptions } from './tables/layout.ts';
import { doubtsOnLists } from './tables/guess/samples.ts';
import { likeliestAgents, looksLikeObjects, roleOfFurther } from './tables/guess/tables.ts';
import type { Table } from './tables/table.ts';

/** What one table gave. */
export interface Found extends Omit<TableEntries, 'doubts'> {
  table: Table;
  role: Role;
  remarks: Remark[];
  leftOut: string[];
}

/** Told how each table is read, before its doubts or its cells can stop the reading. */
export type OnLayout = (table: Table, layout: Layout) => void;

export class TableReader {
  private readonly tables: Table[];
  private readonly options: ReadOptions;
  private readonly onLayout?: OnLayout;
  private readonly chosen: Map<Table, TableSettings>;

  constructor(tables: Table[], options: ReadOptions, onLayout?: OnLayout) {
    this.tables = tables;
    this.options = options;
    this.onLayout = onLayout;
    this.chosen = chosenByTable(tables, options);
  }

  agentsTable(): Table {
    const withRole = (role?: Role) => this.tables.filter((x) => this.chosen.get(x)?.role === role);
    const [[named], free] = [withRole('agents'), withRole(undefined)];
    if (named || free.length > 0) return named ?? likeliestAgents(free);
    throw new InputError('The input', "no table holds the agents' preferences.");
  }

  /** `hasPriority`: the columns of the option `priority` are in this table. */
  readAgents(table: Table, hasPriority: boolean): Found {
    const { agents, priority } = this.options;
    return this.read(table, 'agents', {
      ...(hasPriority && { priority }),
      ...withoutUndefined(agents ?? {}),
    });
  }

  readFurther(table: Table, known: Known): Found {
    const { agents, objects, priority } = this.options;
    const chosenRole = this.chosen.get(table)?.role;
    const role = chosenRole ?? roleOfFurther(table, known);
    if (role === 'agents') throw new InputError(table.name, 'only one table can hold the agents.');
    if (role === 'objects') return this.read(table, role, objects, known);
    const doubts: Doubt[] = [];
    if (role === 'about-agents') {
      const usual = { priority, ratings: agents?.ratings, repeated: agents?.repeated };
      const layout = this.layoutOf(table, role, usual, known);
      if (layout.priority.length > 0 || layout.count !== null)
        return this.read(table, role, usual, known);
      doubts.push(doubtAboutAgents(table, known));
    } else if (!chosenRole) {
      doubts.push({ sentence: 'this sheet is left out.', isQuestion: false, answers: [] });
    }
    const remarks = raise(doubts, table.name, role, this.options);
    return { table, role: 'ignore', entries: [], remarks, leftOut: [table.name] };
  }

  /** `lists` are the tables of objects. A name that one of them has is no placeholder. */
  checkLists(found: Found, lists: Entry[][]): Remark[] {
    const { table, headed } = found;
    const declared = new Set(lists.flat().map(({ name }) => keyOf(name.text)));
    const settings = this.settingsOf(table, this.options.agents);
    const doubts = headed ? [] : doubtsOnLists(found, declared, settings);
    return raise(doubts, table.name, 'agents', this.options);
  }

  private settingsOf(table: Table, usual?: TableOptions): TableChange {
    return { ...usual, ...this.chosen.get(table) };
  }

  private layoutOf(
    table: Table,
    role: Layout['role'],
    usual?: TableOptions,
    known?: Known,
  ): Layout {
    const options = this.settingsOf(table, usual);
    const layout = findLayout(table, { role, options, known, isAlone: this.tables.length === 1 });
    this.onLayout?.(table, layout);
    return layout;
  }

  private read(table: Table, role: Layout['role'], usual?: TableOptions, known?: Known): Found {
    const settings = this.settingsOf(table, usual);
    const layout = this.layoutOf(table, role, usual, known);
    if (role === 'agents' && !settings.shape && !settings.role && looksLikeObjects(table)) {
      layout.doubts.unshift({
        sentence:
          "this has capacities, so it looks like a table of objects. Add the agents' table, or choose its shape.",
        isQuestion: true,
        answers: [['It holds the agents', { shape: layout.shape }]],
      });
    }
    const remarks = raise(layout.doubts, table.name, role, this.options);
    const { doubts, ...entries } = readEntries(table, layout, settings);
    remarks.push(...raise(doubts, table.name, role, this.options));
    const leftOut = layout.leftOut.map((label) => `${table.name}, ${label}`);
    return { ...entries, table, role, remarks, leftOut };
  }
}

const withoutUndefined = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

function chosenByTable(tables: Table[], options: ReadOptions): Map<Table, TableSettings> {
  const chosen = new Map<Table, TableSettings>();
  for (const settings of options.tables ?? []) {
    const table =
      tables.find(({ name }) => name === settings.name) ??
      tables.find(({ name }) => keyOf(name) === keyOf(settings.name));
    if (!table) {
      const names = tables.map(({ name }) => quoted(name)).join(', ') || 'none';
      throw new InputError(quoted(settings.name), `there is no such sheet. There are: ${names}.`);
    }
    chosen.set(table, { ...chosen.get(table), ...withoutUndefined(settings) });
  }
  return chosen;
}
