// In a file of its own, as only a long list needs the library.
import {
  Virtualizer,
  elementScroll,
  observeElementOffset,
  observeElementRect,
} from '@tanstack/react-virtual';

export function virtualizerOf(element: () => HTMLElement | null, onChange: () => void) {
  return new Virtualizer({
    count: 0,
    estimateSize: () => 0,
    getScrollElement: element,
    overscan: 2,
    observeElementOffset,
    observeElementRect,
    scrollToFn: elementScroll,
    onChange,
  });
}
