import { useVirtualizer } from '@tanstack/react-virtual';
import { type RefObject, useEffect } from 'react';
import { range } from '../../core/lists.ts';

interface Options {
  count: number;
  /** The size of an item in pixels, or a first guess at it if `measure` is used. */
  size: number;
  /** If not, every item is rendered. */
  enabled: boolean;
  horizontal?: boolean;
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

/** The items of a long list that are in sight in a scrolling element. */
export function useWindow(scroller: RefObject<HTMLElement | null>, options: Options): ItemWindow {
  const { count, size, enabled, horizontal, reveal } = options;
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoized
  const virtualizer = useVirtualizer({
    count: enabled ? count : 0,
    enabled,
    horizontal,
    estimateSize: () => size,
    getScrollElement: () => scroller.current,
    overscan: 2,
    useFlushSync: false,
  });
  useEffect(() => {
    if (enabled && reveal !== undefined && reveal >= 0) {
      virtualizer.scrollToIndex(reveal, { align: 'center' });
    }
  }, [enabled, reveal, virtualizer]);
  if (!enabled) return { indices: range(count), before: 0, after: 0 };
  const items = virtualizer.getVirtualItems();
  return {
    indices: items.map(({ index }) => index),
    before: items[0]?.start ?? 0,
    after: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0),
    measure: virtualizer.measureElement,
  };
}
