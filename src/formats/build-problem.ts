import type { Problem, ProblemObject, Ranking } from '../core/problem.ts';
import { InputError, type Place, atPlace, describePlace, quoted } from './input-error.ts';
import { checkLimit } from './limits.ts';
import { Names } from './names.ts';
import { LINE_BREAK } from './text/tokens.ts';

/** A name or number as it was written, and where. */
export interface Word {
  text: string;
  place: Place;
}

/** An agent or an object as a reader found it. */
export interface Entry {
  name: Word;
  /** Her demand or its capacity. */
  count?: Word;
  /** Tied groups, best first. */
  list: Word[][];
  /** For an object: agents missing from the list are unacceptable. */
  closed?: boolean;
}

/** What every reader produces. Without `objects`, they are the ones that agents name. */
export interface Outline {
  title?: string;
  agents: Entry[];
  objects?: Entry[];
  warnings?: string[];
}

export interface Reading {
  problem: Problem;
  /** Things that were read in spite of a flaw, each with its place. */
  warnings: string[];
}

type Side = 'agent' | 'object';
type Warn = (place: Place, sentence: string) => void;

const MOST_WARNINGS = 10;

/** Checks names, numbers and limits, the same way for every format. */
export function buildProblem(outline: Outline, whole: Place = 'The problem'): Reading {
  const warnings = [...(outline.warnings ?? [])];
  let unshown = 0;
  const warn: Warn = (place, sentence) => {
    if (warnings.length < MOST_WARNINGS) warnings.push(atPlace(place, sentence));
    else unshown++;
  };
  if (outline.agents.length === 0) throw new InputError(whole, 'there are no agents.');
  const title = outline.title ?? '';
  checkLimit('titleLength', title.length, whole);
  checkEntries(outline);
  const agentNames = declare(outline.agents, 'agent');
  const objectNames = declare(outline.objects ?? [], 'object');

  const findObject = (word: Word) =>
    outline.objects ? find(objectNames, word, 'object') : findOrAdd(objectNames, word, warn);
  const agents = outline.agents.map((entry) => ({
    name: entry.name.text,
    demand: wholeNumber(entry.count, 'demand'),
    preferences: toRanking(entry, findObject, warn),
  }));
  const objects: ProblemObject[] = objectNames.all.map((name, index) => {
    const entry = outline.objects?.[index];
    return {
      name,
      capacity: wholeNumber(entry?.count, 'capacity'),
      priorities: entry ? toRanking(entry, (word) => find(agentNames, word, 'agent'), warn) : [],
      acceptsUnlisted: !entry?.closed,
    };
  });
  if (unshown > 0) warnings.push(`And ${unshown} more.`);
  return { problem: { title: title.split(LINE_BREAK).join(' '), agents, objects }, warnings };
}

function checkEntries({ agents, objects = [] }: Outline): void {
  let entries = 0;
  for (const { name, list } of [...agents, ...objects]) {
    for (const tie of list) entries += tie.length;
    checkLimit('entries', entries, name.place);
  }
}

function add(names: Names, { text, place }: Word, side: Side): number {
  if (text.trim() === '') throw new InputError(place, `an ${side} needs a name.`);
  if (LINE_BREAK.test(text)) throw new InputError(place, 'a name cannot hold a line break.');
  checkLimit('nameLength', text.length, place);
  checkLimit(`${side}s`, names.all.length + 1, place);
  return names.add(text);
}

/** The names of the entries, which must differ. */
export function declare(entries: Entry[], side: Side): Names {
  const names = new Names();
  for (const { name } of entries) {
    const earlier = names.indexOf(name.text);
    if (earlier !== undefined) {
      const first = describePlace(entries[earlier].name.place);
      const reason = `two ${side}s are named ${quoted(name.text)}. The first: ${first}.`;
      throw new InputError(name.place, reason);
    }
    add(names, name, side);
  }
  return names;
}

/** The index of the name that a word stands for. */
export function find(names: Names, word: Word, side: Side): number {
  const exact = names.indexOf(word.text);
  if (exact !== undefined) return exact;
  const { text, place } = word;
  checkLimit('nameLength', text.length, place);
  const alike = names.alike(text);
  if (alike.length === 1) return alike[0];
  if (alike.length > 1) {
    const candidates = alike
      .slice(0, 3)
      .map((index) => quoted(names.all[index]))
      .join(' or ');
    throw new InputError(place, `${quoted(text)} could be ${candidates}.`);
  }
  const nearest = names.nearest(text);
  const hint = nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`;
  throw new InputError(place, `there is no ${side} ${quoted(text)}.${hint}`);
}

function findOrAdd(names: Names, word: Word, warn: Warn): number {
  const exact = names.indexOf(word.text);
  if (exact !== undefined) return exact;
  checkLimit('nameLength', word.text.length, word.place);
  if (/^\w( \w)+$/.test(word.text)) {
    warn(word.place, `${quoted(word.text)} is read as one object. Write > between objects.`);
  }
  const [alike] = names.alike(word.text);
  if (alike === undefined) return add(names, word, 'object');
  warn(word.place, `${quoted(word.text)} is read as ${quoted(names.all[alike])}.`);
  return alike;
}

function toRanking({ name, list }: Entry, indexOf: (word: Word) => number, warn: Warn): Ranking {
  const seen = new Set<number>();
  const ranking: Ranking = [];
  for (const words of list) {
    const tie: number[] = [];
    for (const word of words) {
      const index = indexOf(word);
      if (!seen.has(index)) tie.push(index);
      else warn(word.place, `${name.text} lists ${quoted(word.text)} again; the first is kept.`);
      seen.add(index);
    }
    if (tie.length > 0) ranking.push(tie);
  }
  return ranking;
}

function wholeNumber(word: Word | undefined, what: 'capacity' | 'demand'): number {
  if (!word) return 1;
  const least = what === 'demand' ? 1 : 0;
  // Spreadsheets write 2 as 2.0 or 2E+00. Three zeros could be thousands, so they are refused.
  const text = word.text.normalize('NFKC').trim();
  const value = Number(/^\+?(\d+(?:e\+\d\d)?)(?:[.,]0{1,2})?$/i.exec(text)?.[1]);
  if (!(value >= least)) {
    const reason = `a ${what} is a whole number from ${least} up, not ${quoted(word.text)}.`;
    throw new InputError(word.place, reason);
  }
  checkLimit(what, value, word.place);
  return value;
}
