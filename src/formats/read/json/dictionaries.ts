// The name → list dictionaries of matching libraries.
import { InputError, atPlace, quoted } from '../../input-error.ts';
import type { Entry, Outline } from '../../outline.ts';
import { mergeObjects } from '../merge-objects.ts';
import { roleOfName } from '../vocabulary.ts';
import type { Pair, Value } from './document.ts';
import { JsonList, isNull, pairsOf, wordOf } from './values.ts';

interface Parts {
  agents: Value;
  objects?: Value;
  capacities?: Value;
}

/** `closed` makes the agents whom an object does not list unacceptable to it. */
export function outlineOfDictionaries(whole: Value, closed: boolean): Outline {
  const warnings: string[] = [];
  const parts = partsOf(whole, warnings);
  const entries = (value: Value, closed?: boolean): Entry[] =>
    pairsOf(value).map(([name, list]) => ({ name, list: new JsonList(list, closed) }));
  const capacities = (parts.capacities ? pairsOf(parts.capacities) : []).map(
    ([name, count]): Entry => ({ name, count: wordOf(count) }),
  );
  const lists = [parts.objects ? entries(parts.objects, closed) : [], capacities];
  const ranking = new Set(lists[0].map(({ name }) => name.text));
  return mergeObjects({ agents: entries(parts.agents), warnings, ranking }, lists);
}

function partsOf(whole: Value, warnings: string[]): Parts {
  if (whole.kind === 'list') {
    const [agents, objects, capacities, extra] = whole.items();
    if (agents && !extra) return { agents, objects, capacities };
    const reason =
      'a list holds the dictionaries of agents, objects and capacities, in that order.';
    throw new InputError(whole.place, reason);
  }
  const named = pairsOf(whole).filter(([, { kind }]) => kind === 'dictionary');
  if (named.length === 0) return { agents: whole };
  const parts = rolesOf(named, warnings);
  if (!parts.agents) throw new InputError(whole.place, 'the dictionary "agents" is missing.');
  for (const [{ text, place }, value] of pairsOf(whole)) {
    if (value.kind === 'dictionary') continue;
    // Under such a name it was meant to count, in a form that cannot be read.
    const role = roleOfKey(text);
    const isNames = value.kind === 'list' && value.items().every(({ kind }) => kind === 'string');
    if (role && !parts[role] && !isNames) throw outOfPlace({ text, place });
    warnings.push(atPlace(place, `${quoted(text)} is not a dictionary, and is left out.`));
  }
  return { ...parts, agents: parts.agents };
}

const roleOfKey = (key: string) =>
  /capacit|quota|seats/i.test(key) ? 'capacities' : roleOfName(key);

const outOfPlace = ({ text, place }: Pair[0]) =>
  new InputError(
    place,
    `${quoted(text)} is out of place. Name the dictionaries "agents", "objects" and "capacities", and give each agent a list, best first.`,
  );

/** A dictionary of numbers holds capacities. Lists go by their name, the capacities, or order. */
function rolesOf(named: Pair[], warnings: string[]): Partial<Parts> {
  const holdsNumbers = ([, value]: Pair) =>
    pairsOf(value).some(([, x]) => x.kind !== 'list' && x.kind !== 'dictionary' && !isNull(x));
  const isCounts = (pair: Pair) => roleOfKey(pair[0].text) === 'capacities' || holdsNumbers(pair);
  const [counts, lists] = [named.filter(isCounts), named.filter((pair) => !isCounts(pair))];
  const extra = counts[1] ?? lists[2] ?? (lists.length === 0 ? counts[0] : undefined);
  if (extra) throw outOfPlace(extra[0]);

  const seated = new Set(counts[0] && pairsOf(counts[0][1]).map(([{ text }]) => text));
  /** Above 0 for the agents' dictionary, and below for the objects'. */
  const leaning = ([{ text }, value]: Pair) =>
    ({ agents: 2, objects: -2, none: 0 })[roleOfName(text) ?? 'none'] -
    Number(seated.size > 0 && pairsOf(value).every(([key]) => seated.has(key.text)));
  const [agents, objects] = lists.toSorted((x, y) => leaning(y) - leaning(x));
  if (!objects && leaning(agents) < -1) return {};
  if (objects && leaning(agents) === leaning(objects)) {
    const sentence = `${quoted(agents[0].text)} comes first, so it is read as the agents' preferences, and ${quoted(objects[0].text)} as priorities.`;
    warnings.push(atPlace(agents[0].place, sentence));
  }
  if (counts[0] && roleOfKey(counts[0][0].text) !== 'capacities') {
    const { text, place } = counts[0][0];
    warnings.push(atPlace(place, `${quoted(text)} holds numbers, so it is read as capacities.`));
  }
  return { agents: agents[1], objects: objects?.[1], capacities: counts[0]?.[1] };
}
