import { type MouseEvent, type PointerEvent, type RefObject, useRef, useState } from 'react';
import type { Slot } from '../../core/edits.ts';

interface Target {
  /** The tied group under the pointer; −1 among the unacceptable. */
  group: number;
  where: 'before' | 'with' | 'after';
  /** Null if dropping here would change nothing. */
  slot: Slot | null;
}

type Drag = Target & { item: number; dx: number; dy: number };

/** Pixels that a press may wander and still be a click. */
const SLOP = 5;
/** A drop this near a chip's middle, as a part of its width, ties with it. */
const TIE_ZONE = 0.35;

function targetAt(row: HTMLElement, dragged: Element, x: number, y: number): Target {
  const slots = [...row.querySelectorAll<HTMLElement>('.slot')].map((slot) => {
    const { left, top, width, height } = slot.getBoundingClientRect();
    const across = x - left - width / 2;
    const distance = Math.hypot(
      Math.max(0, Math.abs(across) - width / 2),
      3 * (y - top - height / 2),
    );
    return { slot, across: across / width, distance };
  });
  const { slot, across } = slots.reduce((x, y) => (y.distance < x.distance ? y : x));
  const group = Number(slot.dataset.group);
  const isEdge = (end: string) => slot.classList.contains(end);
  if (across < -TIE_ZONE && isEdge('first'))
    return { group, where: 'before', slot: { before: group } };
  if (across > TIE_ZONE && isEdge('last'))
    return { group, where: 'after', slot: { before: group + 1 } };
  if (slot.contains(dragged)) return { group, where: 'with', slot: null };
  return { group, where: 'with', slot: group < 0 ? 'unacceptable' : { with: group } };
}

/** Dragging by mouse, pen or finger. Dropping on a chip ties with it; beside it, ranks there. */
export function useChipDrag(
  row: RefObject<HTMLElement | null>,
  onDrop: (item: number, slot: Slot) => void,
) {
  const [drag, setDrag] = useState<Drag | null>(null);
  const press = useRef<{ x: number; y: number; moved: boolean } | null>(null);

  function dragAt(event: PointerEvent, item: number): Drag | null {
    const start = press.current;
    if (!start || !event.currentTarget.hasPointerCapture(event.pointerId)) return null;
    const [dx, dy] = [event.clientX - start.x, event.clientY - start.y];
    start.moved ||= Math.hypot(dx, dy) > SLOP;
    if (!start.moved) return null;
    return {
      item,
      dx,
      dy,
      ...targetAt(row.current!, event.currentTarget, event.clientX, event.clientY),
    };
  }

  const handlers = (item: number, onTap: () => void) => ({
    onPointerDown(event: PointerEvent) {
      press.current = { x: event.clientX, y: event.clientY, moved: false };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove: (event: PointerEvent) => setDrag(dragAt(event, item)),
    onPointerUp(event: PointerEvent) {
      const slot = dragAt(event, item)?.slot;
      setDrag(null);
      if (slot) onDrop(item, slot);
    },
    onPointerCancel: () => setDrag(null),
    // A drag ends in a click too. One from the keyboard has no detail.
    onClick: ({ detail }: MouseEvent) => (detail === 0 || !press.current?.moved) && onTap(),
  });

  return { drag, handlers };
}
