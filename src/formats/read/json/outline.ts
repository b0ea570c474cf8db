import { JSON_FORMAT, JSON_VERSION } from '../../export/json.ts';
import { InputError, atPlace, quoted } from '../../input-error.ts';
import type { Outline } from '../../outline.ts';
import { outlineOfDictionaries } from './dictionaries.ts';
import { type Pair, type Value, parseJson } from './syntax.ts';
import { isNull, itemsOf, listOf, pairsOf, truthOf, wordOf } from './values.ts';

/**
 * Reads the project's own JSON, or the dictionaries of matching libraries. In those, `closed` makes
 * the agents whom an object does not list unacceptable to it.
 */
export function outlineOfJson(text: string, closed = false): Outline {
  const { whole, skipped } = parseJson(text);
  if (whole.kind === 'dictionary' && whole.pairs.some(isOwnField)) return fromOwn(whole);
  const outline = outlineOfDictionaries(whole, closed);
  if (skipped.length > 0) {
    const others = skipped.length > 1 ? ` So are ${skipped.length - 1} more.` : '';
    const sentence = `this line assigns no dictionary, and is left out.${others}`;
    outline.warnings?.push(atPlace(skipped[0], sentence));
  }
  return outline;
}

const isOwnField = ([{ text }, value]: Pair): boolean =>
  value.kind === 'list'
    ? text === 'agents' && value.items()[0]?.kind === 'dictionary'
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
    const list = () => listOf(preferences);
    return { name: wordOf(name!), count: demand && wordOf(demand), list };
  });
  const objects = (top.objects && itemsOf(top.objects))?.map((value) => {
    const optional = ['capacity', 'priorities', 'acceptsUnlisted'];
    const { name, capacity, priorities, acceptsUnlisted } = fields(value, ['name'], optional);
    return {
      name: wordOf(name!),
      count: capacity && wordOf(capacity),
      list: () => listOf(priorities, acceptsUnlisted && !truthOf(acceptsUnlisted)),
    };
  });
  const title = top.title && !isNull(top.title) ? wordOf(top.title).text : '';
  return { title, agents, objects, warnings };
}
