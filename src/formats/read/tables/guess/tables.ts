// What each table holds, judged by where the names of one turn up in another.
import { mentions, positionIn, roleOfName, says } from '../../vocabulary.ts';
import { keyOf, most, shareOf } from '../cells.ts';
import { findHeadings, firstWideLine } from './headings.ts';
import type { Known, Role } from '../layout.ts';
import { piecesOf } from '../packed.ts';
import {
  type Profile,
  bestBy,
  isNumeric,
  linesIn,
  poolsOf,
  profilesOf,
  rankedShare,
  shareIn,
} from './profile.ts';
import { partsOfHeading } from './series.ts';
import { type Table, filledIn, viewOf } from '../table.ts';

export function columnsOfTable(table: Table, known?: Known): Profile[] {
  const view = viewOf(table, false);
  const { headings, start } = findHeadings(view, undefined, known);
  return profilesOf(view, headings, start);
}

const hasCapacities = (columns: Profile[]) => columns.some((x) => says(x.heading, 'capacity'));

/** Whether a table that was given as the agents' is plainly one of objects. */
export function looksLikeObjects(table: Table): boolean {
  const headings = [...findHeadings(viewOf(table, false)).headings.values()];
  return headings.some((x) => says(x, 'capacity')) && !headings.some((x) => says(x, 'agents'));
}

/** By its name and headings: above 0 for a table like the agents', and below for the objects'. */
function leaning(table: Table, columns: Profile[]): number {
  const has = (kind: 'agents' | 'objects' | 'capacity' | 'list') =>
    Number(columns.some(({ heading }) => says(heading, kind)));
  const named = { agents: 2, objects: -2, none: 0 }[roleOfName(table.name) ?? 'none'];
  const isListed = has('list') || Number(columns.some((x) => positionIn(x.heading) !== null));
  // A long table names both sides.
  const isOfObjects =
    has('objects') && !(has('agents') && columns.every((x) => x.variety < 1 || isNumeric(x)));
  return named + has('agents') + 2 * isListed - 3 * Number(isOfObjects) - 4 * has('capacity');
}

/** Whether one table's lists or headings are made of the names in a column of the other. */
function refersTo(columns: Profile[], others: Profile[]): boolean {
  const keys = others.filter((x) => x.variety === 1 && !isNumeric(x)).slice(0, 3);
  const own = columns.find((x) => x.variety === 1 && x.kind === 'word' && !x.isShared);
  const across = columns.map(({ heading }) => keyOf(partsOfHeading(heading)?.option ?? heading));
  return keys.some(({ values }) => {
    const names = new Set(values);
    const isOfNames = (x: Profile) =>
      x !== own && most(x.values, (cell) => names.has(cell) || names.has(piecesOf(cell)[0]));
    return (
      columns.slice(1, 60).some(isOfNames) || across.filter((key) => names.has(key)).length > 1
    );
  });
}

const MOST_COMPARED = 12;

/** The table most likely to hold the agents' preferences; the first, if nothing tells. */
export function likeliestAgents(tables: Table[]): Table {
  if (tables.length === 1) return tables[0];
  const all = tables.map((table) => columnsOfTable(table));
  const compared = all.slice(0, MOST_COMPARED);
  const scores = all.map((columns, at) => {
    if (columns.length < 2) return -Infinity;
    const others = compared.filter((other) => other !== columns);
    const hasLists = poolsOf(columns).length > 0 || rankedShare(columns.filter(isNumeric)) > 1 / 2;
    const refers = others.some((other) => refersTo(columns, other));
    const isReferred = others.some((other) => refersTo(other, columns));
    const words = leaning(tables[at], columns);
    const isBare =
      !hasLists &&
      !refers &&
      !columns.some((x) => says(x.heading, 'list') || x.position !== null) &&
      columns.filter((x) => x.kind !== 'word').length < 3;
    return (
      words +
      Number(hasLists) +
      Number(refers) -
      (isReferred && !refers && !hasLists ? 5 : 0) -
      (isBare && others.some((x) => poolsOf(x).length > 0) ? 4 : 0)
    );
  });
  const isFirstFile = !tables[0].isSheet && scores[0] >= 0 && leaning(tables[0], all[0]) >= 0;
  return isFirstFile ? tables[0] : bestBy(tables, (table) => scores[tables.indexOf(table)])!;
}

/** What a further table holds. A workbook may hold notes too, but a file was added on purpose. */
export function roleOfFurther(table: Table, known: Known): Role {
  const view = viewOf(table, false);
  const columns = columnsOfTable(table, known);
  const across = filledIn(view, firstWideLine(view)).map(keyOf);
  const isAcross =
    across.length > 1 &&
    shareOf(across, (key) => known.objects.has(key)) >= 1 / 2 &&
    (known.objects.has(across[0]) || !known.agents.has(across[0]));
  if (hasCapacities(columns) || isAcross) return 'objects';

  const joined = (x: Profile, at: number) => {
    const pairs = linesIn(columns.slice(at, at + 2));
    return (
      most(pairs, (parts) =>
        [parts, parts.toReversed()].some((y) => known.agents.has(y.join(' '))),
      ) && !isNumeric(x)
    );
  };
  const agents = columns
    .slice(0, 60)
    .find((x, at) => shareIn(x, known.agents) > 1 / 2 || joined(x, at));
  const objects = columns.find(
    (x) =>
      shareIn(x, known.objects) > 1 / 2 ||
      most([...known.objects], (key) => x.values.includes(key)),
  );
  if (agents && (!objects || agents.field <= objects.field)) {
    const isHeaded = mentions(agents.heading, 'agents');
    // Where both sides are numbered, only a heading can tell them apart.
    const isUnclear = objects === agents || (isNumeric(agents) && objects?.variety === 1);
    const isPairs =
      objects &&
      !isNumeric(objects) &&
      (agents.variety < 1 ||
        roleOfName(table.name) === 'objects' ||
        (!table.isSheet && objects.variety === 1 && says(objects.heading, 'objects')));
    if (!isPairs && (isHeaded || !isUnclear)) return 'about-agents';
  }
  const isNamedSo = leaning(table, columns) < 0 || roleOfName(table.name) === 'objects';
  return !table.isSheet || isNamedSo || objects ? 'objects' : 'ignore';
}

/** Splits off a table of objects that stands under the agents' table, after an empty row. */
export function splitStacked(table: Table): Table[] {
  const { rows } = table;
  const top = rows.findIndex((row) => row.length > 1);
  let tries = 0;
  const at = rows.findIndex((row, index) => {
    if (index <= top + 1 || row.length < 2 || rows[index - 1].length > 1 || tries++ > 100)
      return false;
    const [first = '', ...rest] = row.filter(Boolean);
    const isHeaded = says(first, 'objects') || rest.some((cell) => says(cell, 'capacity'));
    return (
      rest.length > 0 &&
      row.join() !== rows[top].join() &&
      (isHeaded || startsObjects(rows, top, index))
    );
  });
  if (top < 0 || at < 0) return [table];
  const isTitle =
    rows[at - 1].length === 1 &&
    (roleOfName(rows[at - 1][0]) === 'objects' || rows[at - 2].length === 0);
  const lower = rows.map((row, index) => (index < at ? [] : row));
  return [
    { ...table, rows: rows.slice(0, isTitle ? at - 1 : at) },
    { name: `${table.name} (lower table)`, isSheet: false, rows: lower },
  ];
}

/** Whether `start` follows a gap, and the rows under it are named by choices from above. */
function startsObjects(rows: string[][], top: number, start: number): boolean {
  // A row with one cell may be a title, or an agent who lists nothing.
  if (rows[start - 1].length > 0 && rows[start - 2].length > 0) return false;
  const above = new Set(rows.slice(top, Math.min(start, top + 300)).flatMap((row) => row.slice(1)));
  const own = new Set(rows.slice(top, start).map((row) => row.find(Boolean)));
  const isObject = (name: string) => above.has(name) && !own.has(name) && /\p{L}/u.test(name);
  const under = rows.slice(start + 1, start + 50);
  const end = under.findIndex(({ length }) => length === 0);
  const names = under.slice(0, end < 0 ? undefined : end).flatMap((row) => row.find(Boolean) ?? []);
  return names.length > 1 && most(names, isObject);
}
