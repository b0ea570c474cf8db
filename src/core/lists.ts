export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** Every ordering of every subset, shortest first. */
export function orderedSubsets(items: number[]): number[][] {
  const lists: number[][] = [[]];
  for (const list of lists) {
    for (const item of items) if (!list.includes(item)) lists.push([...list, item]);
  }
  return lists;
}
