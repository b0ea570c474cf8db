import { type ReactNode, useEffect, useRef } from 'react';
import type { Page } from '../../lessons/lesson.ts';
import { useScrollCues } from '../common/use-scrolling.ts';

/** On a phone the view scrolls in a window above the text. It opens on what the page points at. */
export function ViewWindow({ page, children }: { page: Page; children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null);
  useScrollCues(ref);
  useEffect(() => {
    const frame = ref.current!;
    frame.scrollTop = 0;
    if (!page.pointsAt) return undefined;
    // The view fills in as its results come, so follow the part until the reader takes over.
    const follow = () =>
      frame.querySelector(`[data-part="${page.pointsAt}"]`)?.scrollIntoView({ block: 'nearest' });
    const observer = new MutationObserver(follow);
    const reader = new AbortController();
    observer.observe(frame, { childList: true, subtree: true });
    for (const type of ['pointerdown', 'wheel', 'keydown'])
      frame.addEventListener(type, () => observer.disconnect(), {
        signal: reader.signal,
        passive: true,
      });
    follow();
    return () => {
      observer.disconnect();
      reader.abort();
    };
  }, [page]);
  return (
    <div ref={ref} className="lesson-window scrolls">
      <div>{children}</div>
    </div>
  );
}
