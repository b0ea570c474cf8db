import { type RefObject, useEffect, useLayoutEffect, useReducer, useState } from 'react';
import { range } from '../../core/lists.ts';
import type { virtualizerOf } from './virtualizer.ts';

interface Options {
  count: number;
  /** The size of an item in pixels, or a first guess at it if `measure` is used. */
  size: number;
  /** If not, every item is rendered. */
  enabled: boolean;
  /** An item to scroll to. */
  reveal?: number;
}

export interface ItemWindow {
  indices: number[];
  /** The pixels that stand for the items left out on each side. */
  before: number;
  after: number;
  /** A ref for items of varying size. They need a `data-index`. */
  measure?: (element: Element | null) => void;
}

/** How many items stand in until the virtualizer has loaded. */
const FIRST_FEW = 20;

/** The items of a long list that are in sight in a scrolling element. */
export function useWindow(scroller: RefObject<HTMLElement | null>, options: Options): ItemWindow {
  const { count, size, enabled, reveal } = options;
  const [, rerender] = useReducer((renders: number) => renders + 1, 0);
  const [loaded, setLoaded] = useState<ReturnType<typeof virtualizerOf> | Error>();
  if (loaded instanceof Error) throw loaded;
  const virtualizer = enabled ? loaded : undefined;
  useEffect(() => {
    if (!enabled || loaded) return;
    import('./virtualizer.ts').then(
      (library) => setLoaded(library.virtualizerOf(() => scroller.current, rerender)),
      setLoaded,
    );
  }, [enabled, loaded, scroller]);

  // This is what the library's own hook does, which cannot be called before it has loaded.
  virtualizer?.setOptions({ ...virtualizer.options, count, estimateSize: () => size });
  useLayoutEffect(() => virtualizer?._didMount(), [virtualizer]);
  useLayoutEffect(() => virtualizer?._willUpdate());

  useEffect(() => {
    if (reveal !== undefined && reveal >= 0)
      virtualizer?.scrollToIndex(reveal, { align: 'center' });
  }, [reveal, virtualizer]);
  if (!virtualizer) {
    const shown = enabled ? Math.min(count, FIRST_FEW) : count;
    return { indices: range(shown), before: 0, after: (count - shown) * size };
  }
  const items = virtualizer.getVirtualItems();
  return {
    indices: items.map(({ index }) => index),
    before: items[0]?.start ?? 0,
    after: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0),
    measure: virtualizer.measureElement,
  };
}
