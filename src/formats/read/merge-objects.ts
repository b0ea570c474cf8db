import { declare, find } from '../build-problem.ts';
import { InputError, atPlace, quoted } from '../input-error.ts';
import { Listing } from '../listing.ts';
import type { Entry, Outline } from '../outline.ts';

/**
 * Adds capacities and priorities that were given apart. The longest list says which objects there
 * are, so a misspelt name in another is an error and not one more object.
 */
export function mergeObjects(outline: Outline, lists: Entry[][]): Outline {
  const all = [outline.objects ?? [], ...lists].sort((x, y) => y.length - x.length);
  if (lists.every((list) => list.length === 0)) return outline;
  const names = declare(all[0], 'object');
  const objects = all[0].map((entry) => ({ ...entry }));
  for (const list of all.slice(1)) {
    declare(list, 'object');
    for (const entry of list) merge(objects[find(names, entry.name, 'object')], entry);
  }
  const warnings = [...(outline.warnings ?? [])];
  const uncounted = objects.filter(({ count }) => !count);
  if (uncounted.length > 0 && uncounted.length < objects.length) {
    const { text, place } = uncounted[0].name;
    const others = uncounted.length > 1 ? ` So it is with ${uncounted.length - 1} more.` : '';
    warnings.push(atPlace(place, `${quoted(text)} has no capacity, so it gets 1.${others}`));
  }
  return { ...outline, objects, warnings };
}

function merge(object: Entry, entry: Entry): void {
  const { name, count } = entry;
  if (count && object.count && count.text !== object.count.text) {
    throw new InputError(count.place, `${quoted(name.text)} already has another capacity.`);
  }
  object.count ??= count;
  if (!hasPriorities(entry)) return;
  if (hasPriorities(object)) {
    throw new InputError(name.place, `${quoted(name.text)} already has priorities.`);
  }
  object.list = entry.list;
}

function hasPriorities(entry: Entry): boolean {
  const { length, closed } = new Listing().read(entry.list);
  return length > 0 || closed;
}
