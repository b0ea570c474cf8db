import { type RefObject, startTransition, useLayoutEffect, useState } from 'react';
import type { Box } from '../../figure/canvas.ts';

/** The inner size of an element, or null before it is laid out. */
export function useBox(ref: RefObject<HTMLElement | null>): Box | null {
  const [box, setBox] = useState<Box | null>(null);
  useLayoutEffect(() => {
    const element = ref.current!;
    function measure() {
      const { clientWidth: width, clientHeight: height } = element;
      // A box that is squeezed to nothing for a moment keeps what it has drawn.
      if (width === 0) return;
      const em = parseFloat(getComputedStyle(element).fontSize);
      // What fills the box may be large, and as a transition it is rendered in slices.
      startTransition(() =>
        setBox((old) =>
          old?.width === width && old.height === height && old.em === em
            ? old
            : { width, height, em },
        ),
      );
    }
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return box;
}
