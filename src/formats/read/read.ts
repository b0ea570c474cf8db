// From opened sources to a problem, with an account of everything that was assumed or left out.
import type { Problem } from '../../core/problem.ts';
import { type Reading, buildProblem } from '../build-problem.ts';
import { InputError } from '../input-error.ts';
import { Listing } from '../listing.ts';
import type { Entry, Outline } from '../outline.ts';
import { outlineOfText } from '../text/parse.ts';
import { adjusted, remarkOnUnlisted } from './adjust.ts';
import { outlineOfJson } from './json/outline.ts';
import { mergeObjects } from './merge-objects.ts';
import { type Opened, type Source, openSources } from './open.ts';
import type { ReadOptions } from './options.ts';
import { outlineOfPrefLib } from './preflib.ts';
import { withCommonPriority } from './priority.ts';
import { type Remark, offer } from './question.ts';
import { type Found, type OnLayout, TableReader } from './table-reader.ts';
import { keyOf } from './tables/cells.ts';
import type { Known } from './tables/layout.ts';

export type { ReadOptions };

export interface FullReading extends Reading {
  /** Every column, row and sheet that was not used, if there is one. */
  leftOut?: string[];
  /** The warnings that have answers, if there is one. */
  offers?: Remark[];
}

/**
 * Reads a problem in any format: problem text, CSV, TSV, XLSX, PrefLib or JSON. Further sources
 * are tables of capacities and priorities. Rejects with an InputError that names place and cause;
 * where the input has several readings, that is an Ambiguity with an answer for each.
 */
export async function readProblem(
  input: string | Uint8Array | Source | Source[],
  options: ReadOptions = {},
): Promise<FullReading> {
  const isBare = typeof input === 'string' || input instanceof Uint8Array;
  const opened = await openSources(isBare ? [{ data: input }] : [input].flat(), options);
  const { problem, remarks, leftOut } = interpret(opened, options);
  const offers = remarks.filter(({ answers }) => answers.length > 0);
  return {
    problem,
    warnings: remarks.map(({ message }) => message),
    ...(leftOut.length > 0 && { leftOut }),
    ...(offers.length > 0 && { offers }),
  };
}

interface Account {
  problem: Problem;
  remarks: Remark[];
  leftOut: string[];
}

export function interpret(opened: Opened, options: ReadOptions, onLayout?: OnLayout): Account {
  const { document, tables } = opened;
  const reader = new TableReader(tables, options, onLayout);
  const main = document ? null : reader.agentsTable();
  const others = tables.filter((table) => table !== main);
  let first = main && reader.readAgents(main, others.length === 0);
  const outline: Outline = first
    ? { agents: first.entries, objects: first.headed }
    : outlineOfDocument(document!, options);
  const known = others.length > 0 ? knownIn(outline, first?.listed?.()) : undefined;
  const further = others.map((table) => reader.readFurther(table, known!));
  const facts = further.filter(({ role }) => role === 'about-agents');
  const lists = further.filter(({ role }) => role === 'objects').map(({ entries }) => entries);
  // With no table about agents, the columns of `priority` are in their own.
  if (options.priority && facts.length === 0 && !first?.standings) {
    if (!main) throw new InputError('Priority', 'no table about agents has such a column.');
    first = reader.readAgents(main, true);
  }
  const found = first ? [first, ...further] : further;
  const remarks = [
    ...opened.warnings.map((text) => offer(text, options)),
    ...found.flatMap((one) => one.remarks),
    ...(first ? reader.checkLists(first, lists) : []),
  ];

  const merged = mergeObjects({ ...outline, agents: withDemands(outline.agents, facts) }, lists);
  const built = buildProblem(merged, (main ?? document!).name);
  let problem = adjusted(built.problem, options);
  if (outline.ranking && !options.unlisted) {
    remarks.push(...remarkOnUnlisted(problem, outline.ranking, options));
  }
  for (const { table, standings } of found) {
    if (standings) problem = withCommonPriority(problem, standings, table.name, built.warnings);
  }
  remarks.push(...built.warnings.map((text) => offer(text, options)));
  return { problem, remarks, leftOut: found.flatMap(({ leftOut }) => leftOut) };
}

function outlineOfDocument(
  { format, text }: NonNullable<Opened['document']>,
  { unlisted }: ReadOptions,
) {
  if (format === 'json') return outlineOfJson(text, unlisted === 'unacceptable');
  return format === 'text' ? outlineOfText(text) : outlineOfPrefLib(text);
}

function knownIn({ agents, objects = [] }: Outline, listed = listedBy(agents)): Known {
  const keysOf = (entries: Entry[]) => entries.map(({ name }) => keyOf(name.text));
  return {
    agents: new Set(keysOf(agents)),
    objects: new Set([...keysOf(objects), ...listed.map(keyOf)]),
  };
}

function listedBy(agents: Entry[]): string[] {
  const [listed, listing] = [new Set<string>(), new Listing()];
  for (const { list } of agents) {
    const { names, length } = listing.read(list);
    for (let at = 0; at < length; at++) listed.add(names[at]);
  }
  return [...listed];
}

/** The agents with the demands that tables about them give. */
function withDemands(agents: Entry[], facts: Found[]): Entry[] {
  if (facts.length === 0) return agents;
  const demands = new Map(
    facts.flatMap(({ entries }) =>
      entries.flatMap(({ name, count }) => (count ? [[keyOf(name.text), count] as const] : [])),
    ),
  );
  return agents.map((agent) => ({
    ...agent,
    count: agent.count ?? demands.get(keyOf(agent.name.text)),
  }));
}
