import { type Outline, type Entry, type Word } from '../../build-problem.ts';
import { InputError, atPlace, quoted } from '../../input-error.ts';
import { JSON_FORMAT, JSON_VERSION } from '../../export/json.ts';
import { mergeObjects } from '../merge-objects.ts';
import { roleOfName } from '../vocabulary.ts';
import { type Value, parseJson } from './syntax.ts';

type Part = 'agents' | 'objects' | 'capacities';

/** Reads the project's own JSON, or the name → list dictionaries of matching libraries. */
export function outlineOfJson(text: string): Outline {
  const whole = parseJson(text);
  if (whole.kind === 'list') {
    const [agents, objects, capacities, extra] = whole.items;
    if (agents && !extra) return fromDictionaries({ agents, objects, capacities });
    const reason =
      'a list holds the dictionaries of agents, objects and capacities, in that order.';
    throw new InputError(whole.place, reason);
  }
  const pairs = pairsOf(whole);
  if (pairs.some(isOwnField)) return fromOwn(whole);
  const isWrapped = pairs.some(([, { kind }]) => kind === 'dictionary');
  return fromDictionaries(isWrapped ? partsOf(pairs, whole) : { agents: whole });
}

const isOwnField = ([{ text }, value]: [Word, Value]): boolean =>
  value.kind === 'list'
    ? text === 'agents' && value.items[0]?.kind === 'dictionary'
    : text === 'format' || text === 'version';

function fromOwn(whole: Value): Outline {
  const warnings: string[] = [];
  function fields(value: Value, required: string[], optional: string[]) {
    const found = new Map<string, Value>();
    for (const [{ text, place }, field] of pairsOf(value)) {
      if (found.has(text)) throw new InputError(place, `${quoted(text)} is given twice.`);
      found.set(text, field);
      if (warnings.length < 10 && !required.includes(text) && !optional.includes(text)) {
        warnings.push(atPlace(place, `the field ${quoted(text)} is unknown, and is left out.`));
      }
    }
    const absent = required.find((name) => !found.has(name));
    if (absent) throw new InputError(value.place, `the field "${absent}" is missing.`);
    return Object.fromEntries(found) as Record<string, Value | undefined>;
  }

  const top = fields(whole, ['format', 'version'], ['title', 'agents', 'objects']);
  const [format, version] = [wordOf(top.format!), wordOf(top.version!)];
  if (format.text !== JSON_FORMAT) {
    throw new InputError(format.place, `the format should be "${JSON_FORMAT}".`);
  }
  if (Number(version.text) !== JSON_VERSION) {
    const reason = `this release reads version ${JSON_VERSION}, not ${quoted(version.text)}.`;
    throw new InputError(version.place, reason);
  }
  const agents = (top.agents ? itemsOf(top.agents) : []).map((value) => {
    const { name, demand, preferences } = fields(value, ['name', 'preferences'], ['demand']);
    return { name: wordOf(name!), count: demand && wordOf(demand), list: listOf(preferences) };
  });
  const objects = (top.objects && itemsOf(top.objects))?.map((value) => {
    const optional = ['capacity', 'priorities', 'acceptsUnlisted'];
    const { name, capacity, priorities, acceptsUnlisted } = fields(value, ['name'], optional);
    return {
      name: wordOf(name!),
      count: capacity && wordOf(capacity),
      list: listOf(priorities),
      closed: acceptsUnlisted && !truthOf(acceptsUnlisted),
    };
  });
  const title = top.title && !isNull(top.title) ? wordOf(top.title).text : '';
  return { title, agents, objects, warnings };
}

function partsOf(pairs: [Word, Value][], whole: Value) {
  const parts: Partial<Record<Part, Value>> = {};
  for (const [{ text, place }, value] of pairs) {
    const part = /capacit|quota|seats/i.test(text) ? 'capacities' : roleOfName(text);
    if (!part || parts[part]) {
      const reason = `${quoted(text)} is out of place. Name the dictionaries "agents", "objects" and "capacities", and give each agent a list, best first.`;
      throw new InputError(place, reason);
    }
    parts[part] = value;
  }
  if (!parts.agents) throw new InputError(whole.place, 'the dictionary "agents" is missing.');
  return { ...parts, agents: parts.agents };
}

function fromDictionaries(parts: { agents: Value; objects?: Value; capacities?: Value }): Outline {
  const entries = (value: Value): Entry[] =>
    pairsOf(value).map(([name, list]) => ({ name, list: listOf(list) }));
  const capacities = (parts.capacities ? pairsOf(parts.capacities) : []).map(
    ([name, count]): Entry => ({ name, count: wordOf(count), list: [] }),
  );
  const lists = [parts.objects ? entries(parts.objects) : [], capacities];
  return mergeObjects({ agents: entries(parts.agents) }, lists);
}

const isNull = (value: Value) => value.kind === 'literal' && /^n/i.test(value.text);

function pairsOf(value: Value): [Word, Value][] {
  if (value.kind === 'dictionary') return value.pairs;
  throw new InputError(value.place, 'a dictionary in { } should be here.');
}

function itemsOf(value: Value): Value[] {
  if (value.kind === 'list') return value.items;
  throw new InputError(value.place, 'a list in [ ] should be here.');
}

function wordOf(value: Value): Word {
  if (value.kind === 'string' || (value.kind === 'literal' && /\d/.test(value.text))) return value;
  throw new InputError(value.place, 'a name or a number should be here.');
}

function truthOf(value: Value): boolean {
  if (value.kind === 'literal' && /^[tf]/i.test(value.text)) return /^t/i.test(value.text);
  throw new InputError(value.place, 'true or false should be here.');
}

/** A list inside the list is a tie, and `null` is a gap. */
const listOf = (value: Value | undefined): Word[][] =>
  (value && !isNull(value) ? itemsOf(value) : [])
    .filter((item) => !isNull(item))
    .map((item) => (item.kind === 'list' ? item.items.map(wordOf) : [wordOf(item)]));
