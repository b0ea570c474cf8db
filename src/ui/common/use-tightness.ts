import { type RefObject, useCallback } from 'react';
import { useIsNarrow, useRatchet } from './use-fit.ts';

/**
 * How many of its `most` ways to save room a view must take so as not to scroll. The element has to
 * grow with its content. Where panels stack, the page may scroll, and it is 0.
 */
export function useTightness(
  ref: RefObject<HTMLElement | null>,
  subject: unknown,
  most: number,
): number {
  const isNarrow = useIsNarrow();
  const grow = useCallback(
    (element: HTMLElement, level: number) => {
      const view = element.closest('.view')!;
      return Math.min(most, level + Number(!isNarrow && view.scrollHeight > view.clientHeight + 1));
    },
    [isNarrow, most],
  );
  return useRatchet(ref, subject, grow);
}
