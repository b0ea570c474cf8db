import { JSON_FORMAT, JSON_VERSION } from '../../export/json.ts';
import { InputError, atPlace, quoted } from '../../input-error.ts';
import type { Outline } from '../../outline.ts';
import { outlineOfDictionaries } from './dictionaries.ts';
import type { Pair, Value } from './document.ts';
import { parseJson } from './syntax.ts';
import { JsonList, namedFields, isNull, itemsOf, pairsOf, truthOf, wordOf } from './values.ts';

/**
 * Reads the project's own JSON, or the dictionaries of matching libraries. In those, `closed` makes
 * the agents whom an object does not list unacceptable to it.
 */
export function outlineOfJson(text: string, closed = false): Outline {
  const { whole, skipped } = parseJson(text);
  if (whole.kind === 'dictionary' && pairsOf(whole).some(isOwnField)) return fromOwn(whole);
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
    ? text === 'agents' && value.first()?.kind === 'dictionary'
    : text === 'format' || text === 'version';

const TOP_FIELDS = ['format', 'version', 'title', 'agents', 'objects'];
const AGENT_FIELDS = ['name', 'preferences', 'demand'];
const OBJECT_FIELDS = ['name', 'capacity', 'priorities', 'acceptsUnlisted'];

function fromOwn(whole: Value): Outline {
  const warnings: string[] = [];
  const fields = (value: Value, names: string[], required: number) =>
    namedFields(value, names, required, warnings);
  const [formatField, versionField, title, agentList, objectList] = fields(whole, TOP_FIELDS, 2);
  const [format, version] = [wordOf(formatField!), wordOf(versionField!)];
  if (format.text !== JSON_FORMAT) {
    throw new InputError(format.place, `the format should be "${JSON_FORMAT}".`);
  }
  if (Number(version.text) !== JSON_VERSION) {
    const reason = `this release reads version ${JSON_VERSION}, not ${quoted(version.text)}.`;
    throw new InputError(version.place, reason);
  }
  const agents = (agentList ? itemsOf(agentList) : []).map((value) => {
    const [name, preferences, demand] = fields(value, AGENT_FIELDS, 2);
    return {
      name: wordOf(name!),
      count: demand && wordOf(demand),
      list: new JsonList(preferences),
    };
  });
  const objects = (objectList && itemsOf(objectList))?.map((value) => {
    const [name, capacity, priorities, acceptsUnlisted] = fields(value, OBJECT_FIELDS, 1);
    return {
      name: wordOf(name!),
      count: capacity && wordOf(capacity),
      list: new JsonList(priorities, acceptsUnlisted && !truthOf(acceptsUnlisted)),
    };
  });
  return { title: title && !isNull(title) ? wordOf(title).text : '', agents, objects, warnings };
}
