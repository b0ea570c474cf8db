// A binary heap in an array, with the lowest priority class (the greatest level) at index 0.

export function push<T extends { level: number }>(heap: T[], item: T): void {
  let place = heap.length;
  while (place > 0) {
    const parent = (place - 1) >> 1;
    if (heap[parent].level >= item.level) break;
    heap[place] = heap[parent];
    place = parent;
  }
  heap[place] = item;
}

export function pop<T extends { level: number }>(heap: T[]): T {
  const top = heap[0];
  const item = heap.pop()!;
  if (heap.length === 0) return top;
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && heap[child + 1].level > heap[child].level) child++;
    if (heap[child].level <= item.level) break;
    heap[place] = heap[child];
    place = child;
  }
  heap[place] = item;
  return top;
}
