import type { Agent, Problem } from '../../core/problem.ts';
import { type Reading, buildProblem } from '../build-problem.ts';
import type { Entry, Outline } from '../outline.ts';
import { Ambiguity, InputError, atPlace, quoted } from '../input-error.ts';
import { outlineOfJson } from './json/outline.ts';
import { checkLimit } from '../limits.ts';
import { mergeObjects } from './merge-objects.ts';
import { type OpenOptions, type Opened, type Source, openSources } from './open.ts';
import { outlineOfPrefLib } from './preflib.ts';
import { readEntries } from './tables/entries.ts';
import { findLayout } from './tables/find-layout.ts';
import type { Known, Layout, TableOptions } from './tables/layout.ts';
import { keyOf } from './tables/profile.ts';
import { hasCapacities, isAboutObjects, likeliestAgents } from './tables/roles.ts';
import type { Table } from './tables/table.ts';
import { outlineOfText } from '../text/parse.ts';

export type Role = 'agents' | 'objects' | 'ignore';

export type TableSettings = TableOptions & { name: string; role?: Role };

export interface ReadOptions extends OpenOptions {
  /** One capacity for every object, in place of any that the input gives. */
  capacity?: number;
  /** Where a list names every object and ends in a tie, that tie is unacceptable. */
  lastTieUnacceptable?: boolean;
  /** How to read the agents' table. */
  agents?: TableOptions;
  /** How to read any table of capacities or priorities. */
  objects?: TableOptions;
  /** What single tables hold and how to read them, by the name of the sheet or file. */
  tables?: TableSettings[];
}

/** Told how each table is read, before its cells can raise an error. */
type OnLayout = (table: Table, layout: Layout) => void;

const READERS = { text: outlineOfText, json: outlineOfJson, preflib: outlineOfPrefLib };

/**
 * Reads a problem in any format: problem text, CSV, TSV, XLSX, PrefLib or JSON. Further sources
 * are tables of capacities and priorities. Rejects with an InputError that names place and cause.
 */
export async function readProblem(
  input: string | Uint8Array | Source | Source[],
  options: ReadOptions = {},
): Promise<Reading> {
  const isBare = typeof input === 'string' || input instanceof Uint8Array;
  return interpret(
    await openSources(isBare ? [{ data: input }] : [input].flat(), options),
    options,
  );
}

export function interpret(opened: Opened, options: ReadOptions, onLayout?: OnLayout): Reading {
  const { document, tables } = opened;
  const chosen = chosenByTable(tables, options);
  const roleOf = (table: Table) => chosen.get(table)?.role;
  const warnings = [...opened.warnings];
  function read(table: Table, known?: Known) {
    const settings = { ...options[known ? 'objects' : 'agents'], ...chosen.get(table) };
    const layout = findLayout(table, settings, known);
    onLayout?.(table, layout);
    if (!known && !settings.shape && !roleOf(table) && hasCapacities(table)) {
      const reason =
        "this has capacities, so it looks like a table of objects. Add the agents' table, or choose its shape.";
      throw new Ambiguity(table.name, reason, 'shape', 'agents');
    }
    const found = readEntries(table, layout, settings);
    warnings.push(...found.warnings);
    return found;
  }

  const main = document ? null : agentsTable(tables, roleOf);
  const first = main && read(main);
  const outline: Outline = first
    ? { agents: first.entries, objects: first.headed }
    : READERS[document!.format](document!.text);
  const others = tables.filter((table) => table !== main && roleOf(table) !== 'ignore');
  const known = others.length > 0 ? knownIn(outline) : undefined;
  const lists = others.flatMap((table) => {
    if (roleOf(table) === 'agents')
      throw new InputError(table.name, 'only one table can hold the agents.');
    if (roleOf(table) || isAboutObjects(table, known!)) return [read(table, known).entries];
    warnings.push(atPlace(table.name, 'this sheet is left out.'));
    return [];
  });
  const reading = buildProblem(mergeObjects(outline, lists), (main ?? document!).name);
  return {
    problem: adjusted(reading.problem, options),
    warnings: [...warnings, ...reading.warnings],
  };
}

function chosenByTable(tables: Table[], options: ReadOptions) {
  return new Map(
    options.tables?.map((settings) => {
      const table =
        tables.find(({ name }) => name === settings.name) ??
        tables.find(({ name }) => keyOf(name) === keyOf(settings.name));
      if (table) return [table, settings];
      const names = tables.map(({ name }) => quoted(name)).join(', ') || 'none';
      throw new InputError(quoted(settings.name), `there is no such sheet. There are: ${names}.`);
    }),
  );
}

function agentsTable(tables: Table[], roleOf: (table: Table) => Role | undefined): Table {
  const free = tables.filter((table) => !roleOf(table));
  const table =
    tables.find((x) => roleOf(x) === 'agents') ?? (free.length > 0 && likeliestAgents(free));
  if (!table) throw new InputError('The input', "no table holds the agents' preferences.");
  return table;
}

function knownIn({ agents, objects }: Outline): Known {
  const namesOf = (entries: Entry[]) => entries.map(({ name }) => name.text);
  const listed = new Set(objects && namesOf(objects));
  for (const { list } of agents) for (const name of list?.().names ?? []) listed.add(name);
  return { agents: new Set(namesOf(agents).map(keyOf)), objects: new Set([...listed].map(keyOf)) };
}

/** Whether her list names every object and ends in a tie, as PrefLib pads a short list. */
export const endsInTieOfRest = ({ preferences }: Agent, { objects }: Problem): boolean =>
  (preferences.at(-1)?.length ?? 0) > 1 && preferences.flat().length === objects.length;

function adjusted(problem: Problem, { capacity, lastTieUnacceptable }: ReadOptions): Problem {
  if (capacity !== undefined) {
    if (!Number.isInteger(capacity) || capacity < 0) {
      throw new InputError('Capacity', `it is a whole number from 0 up, not ${capacity}.`);
    }
    checkLimit('capacity', capacity, 'Capacity');
    for (const object of problem.objects) object.capacity = capacity;
  }
  for (const agent of lastTieUnacceptable ? problem.agents : []) {
    if (endsInTieOfRest(agent, problem)) agent.preferences.pop();
  }
  return problem;
}
