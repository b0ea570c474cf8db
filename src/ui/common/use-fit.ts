import { type RefObject, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { hidesEditor, useSettings } from '../../state/settings.ts';

/** Below this width the panels stack and the page scrolls. The style sheets use the same. */
const NARROW = '(width < 56rem)';

let changes = 0;

/** Tells of whatever changes the room that text takes: the window's size, or a font arriving. */
function onRoomChange(notify: () => void): () => void {
  const count = () => (changes++, notify());
  addEventListener('resize', count);
  document.fonts.addEventListener('loadingdone', count);
  return () => {
    removeEventListener('resize', count);
    document.fonts.removeEventListener('loadingdone', count);
  };
}

let narrow: MediaQueryList | undefined;

export const useIsNarrow = (): boolean =>
  useSyncExternalStore(onRoomChange, () => (narrow ??= matchMedia(NARROW)).matches);

/** Whether the editor is hidden or folded, so that a view has to show the problem itself. */
export const useIsEditorAway = (): boolean =>
  useSettings((settings) => hidesEditor(settings) || settings.editor === 'off');

/**
 * A number that starts at 0 and only grows, so that what depends on it holds still from beat to
 * beat. It starts again with a new `subject` or new room. `grow` is asked whenever the element or
 * one of its children changes size.
 */
export function useRatchet(
  ref: RefObject<HTMLElement | null>,
  subject: unknown,
  grow: (element: HTMLElement, value: number) => number,
): number {
  const resizes = useSyncExternalStore(onRoomChange, () => changes);
  const panels = useSettings((x) =>
    [hidesEditor(x), x.editor, x.present, x.numbers, x.hide].join(),
  );
  const room = `${resizes} ${panels}`;
  const [state, setState] = useState({ subject, room, value: 0 });
  const value = state.subject === subject && state.room === room ? state.value : 0;
  useLayoutEffect(() => {
    const element = ref.current!;
    function check() {
      const next = grow(element, value);
      if (next > value) setState({ subject, room, value: next });
    }
    check();
    const observer = new ResizeObserver(check);
    for (const watched of [element, ...element.children]) observer.observe(watched);
    return () => observer.disconnect();
  }, [ref, subject, room, value, grow]);
  return value;
}
