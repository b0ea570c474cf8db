import { type RefObject, useEffect } from 'react';

/** Has an element with the class `scrolls` say when there is more above or below. */
export function useScrollCues(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = ref.current!;
    function mark() {
      const { scrollTop, scrollHeight, clientHeight } = element;
      element.toggleAttribute('data-above', scrollTop > 2);
      element.toggleAttribute('data-below', scrollTop + clientHeight < scrollHeight - 2);
    }
    const observer = new ResizeObserver(mark);
    for (const watched of [element, ...element.children]) observer.observe(watched);
    element.addEventListener('scroll', mark, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', mark);
    };
  }, [ref]);
}

/** Scrolls the element, and nothing around it, to the agent's row if that is out of sight. */
export function useRevealAgent(ref: RefObject<HTMLElement | null>, agent?: number): void {
  useEffect(() => {
    const element = ref.current!;
    const row = element.querySelector(`[data-row="${agent}"]`);
    if (!row) return undefined;
    // An observer is called at once, and again if the room changes.
    const observer = new ResizeObserver(() => {
      const [inner, outer] = [row.getBoundingClientRect(), element.getBoundingClientRect()];
      const margin = outer.height / 5;
      if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin)
        element.scrollTop += inner.top - outer.top - margin;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref, agent]);
}
