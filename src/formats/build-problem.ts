import type { Problem, ProblemObject } from '../core/problem.ts';
import { InputError, type Place, atPlace, describePlace, quoted } from './input-error.ts';
import { checkLimit } from './limits.ts';
import { Names } from './names.ts';
import type { Entry, Outline, Word } from './outline.ts';
import { RankingReader, type Warn } from './ranking-reader.ts';
import { slipsAmong } from './slips.ts';
import { LINE_BREAK } from './text/tokens.ts';

export interface Reading {
  problem: Problem;
  /** Things that were read in spite of a flaw, each with its place. */
  warnings: string[];
}

type Noun = 'agent' | 'object';

const MOST_WARNINGS = 10;

/** Checks names, numbers and limits, the same way for every format. */
export function buildProblem(outline: Outline, whole: Place = 'The problem'): Reading {
  const warnings = [...(outline.warnings ?? [])];
  let unshown = 0;
  const warn: Warn = (word, sentence) => {
    if (warnings.length < MOST_WARNINGS) warnings.push(atPlace(word.place, sentence));
    else unshown++;
  };
  if (outline.agents.length === 0) throw new InputError(whole, 'there are no agents.');
  const title = outline.title ?? '';
  checkLimit('titleLength', title.length, whole);
  const agentNames = declare(outline.agents, 'agent');
  const objectNames = declare(outline.objects ?? [], 'object');
  const rankings = new RankingReader(warn);

  const findAgent = (word: Word) => find(agentNames, word, 'agent');
  const firstMentions: Word[] = [];
  function findObject(word: Word): number {
    if (outline.objects) return find(objectNames, word, 'object');
    const object = findOrAdd(objectNames, word, warn);
    firstMentions[object] ??= word;
    return object;
  }
  const agents = outline.agents.map((entry) => ({
    name: entry.name.text,
    demand: wholeNumber(entry.count, 'demand'),
    preferences: rankings.read(entry, objectNames, findObject),
  }));
  for (const pair of outline.objects ? [] : slipsAmong(objectNames.all, agents)) {
    const [slip, meant] = pair.map((object) => quoted(objectNames.all[object]));
    const sentence = `${slip} is read as an object that nobody else lists. Did you mean ${meant}?`;
    warn(firstMentions[pair[0]], sentence);
  }
  const objects: ProblemObject[] = objectNames.all.map((name, index) => {
    const entry = outline.objects?.[index];
    return {
      name,
      capacity: wholeNumber(entry?.count, 'capacity'),
      priorities: rankings.read(entry, agentNames, findAgent),
      acceptsUnlisted: !rankings.listing.closed,
    };
  });
  if (unshown > 0) warnings.push(`And ${unshown} more.`);
  return { problem: { title: title.split(LINE_BREAK).join(' '), agents, objects }, warnings };
}

function add(names: Names, word: Word, noun: Noun): number {
  const { text } = word;
  if (text.trim() === '') throw new InputError(word.place, `an ${noun} needs a name.`);
  if (LINE_BREAK.test(text)) throw new InputError(word.place, 'a name cannot hold a line break.');
  checkLimit('nameLength', word.text.length, word);
  checkLimit(noun === 'agent' ? 'agents' : 'objects', names.all.length + 1, word);
  return names.add(text);
}

/** The names of the entries, which must differ. */
export function declare(entries: Entry[], noun: Noun): Names {
  const names = new Names();
  for (const { name } of entries) {
    const earlier = names.indexOf(name.text);
    if (earlier !== undefined) {
      const first = describePlace(entries[earlier].name.place);
      const reason = `two ${noun}s are named ${quoted(name.text)}. The first: ${first}.`;
      throw new InputError(name.place, reason);
    }
    add(names, name, noun);
  }
  return names;
}

/** The index of the name that a word stands for. */
export function find(names: Names, word: Word, noun: Noun): number {
  const { text } = word;
  const exact = names.indexOf(text);
  if (exact !== undefined) return exact;
  checkLimit('nameLength', word.text.length, word);
  const alike = names.alike(text);
  if (alike.length === 1) return alike[0];
  if (alike.length > 1) {
    const candidates = alike
      .slice(0, 3)
      .map((index) => quoted(names.all[index]))
      .join(' or ');
    throw new InputError(word.place, `${quoted(text)} could be ${candidates}.`);
  }
  const hint = hintOn(text, names.nearest(text));
  throw new InputError(word.place, `there is no ${noun} ${quoted(text)}.${hint}`);
}

function hintOn(text: string, nearest?: string): string {
  if (nearest === undefined) return '';
  // "North (2 seats)" is a name, though it was meant as a capacity.
  const count = nearest.startsWith(text) && /^ ?\((\d+)\D+\)$/.exec(nearest.slice(text.length));
  return count
    ? ` In ${quoted(nearest)}, put only the number in the brackets: ${text} (${count[1]}).`
    : ` Did you mean ${quoted(nearest)}?`;
}

/** For a name that is not yet known exactly, where objects are declared by being named. */
function findOrAdd(names: Names, word: Word, warn: Warn): number {
  checkLimit('nameLength', word.text.length, word);
  if (/^\w\d*( \w\d*)+$/.test(word.text)) {
    warn(word, `${quoted(word.text)} is read as one object. Write > between objects.`);
  }
  const [alike] = names.alike(word.text);
  if (alike === undefined) return add(names, word, 'object');
  warn(word, `${quoted(word.text)} is read as ${quoted(names.all[alike])}.`);
  return alike;
}

function wholeNumber(word: Word | undefined, what: 'capacity' | 'demand'): number {
  if (!word || word.text === '1') return 1;
  const least = what === 'demand' ? 1 : 0;
  // Spreadsheets write 2 as 2.0 or 2E+00. Three zeros could be thousands, so they are refused.
  const text = word.text.normalize('NFKC').trim();
  const value = Number(/^\+?(\d+(?:e\+\d\d)?)(?:[.,]0{1,2})?$/i.exec(text)?.[1]);
  if (!(value >= least)) {
    const reason = `a ${what} is a whole number from ${least} up, not ${quoted(word.text)}.`;
    throw new InputError(word.place, reason);
  }
  checkLimit(what, value, word);
  return value;
}
