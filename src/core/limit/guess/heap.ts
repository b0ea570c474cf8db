// A binary heap of indices into `keys`, with the greatest key first.

export function push(heap: number[], keys: Int32Array, item: number): void {
  let place = heap.length;
  while (place > 0) {
    const parent = (place - 1) >> 1;
    if (keys[heap[parent]] >= keys[item]) break;
    heap[place] = heap[parent];
    place = parent;
  }
  heap[place] = item;
}

export function pop(heap: number[], keys: Int32Array): number {
  const top = heap[0];
  const item = heap.pop()!;
  if (heap.length === 0) return top;
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && keys[heap[child + 1]] > keys[heap[child]]) child++;
    if (keys[heap[child]] <= keys[item]) break;
    heap[place] = heap[child];
    place = child;
  }
  heap[place] = item;
  return top;
}
