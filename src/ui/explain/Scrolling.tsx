import { type ReactNode, useRef } from 'react';
import { useRatchet } from '../common/use-fit.ts';
import { useScrollCues } from '../common/use-scrolling.ts';

/** Sizes of type in rem. None is set below 14 px. */
const SIZES = [1, 0.92, 0.85, 0.78, 0.7];

const smaller = (box: HTMLElement, level: number) =>
  Math.min(SIZES.length - 1, level + Number(box.scrollHeight > box.clientHeight));
const unchanged = () => 0;

/** A box that says when it scrolls. If it `shrinks`, it first tries ever smaller type. */
export function Scrolling({ shrinks, children }: { shrinks: boolean; children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null);
  const level = useRatchet(ref, null, shrinks ? smaller : unchanged);
  useScrollCues(ref);
  return (
    <div
      ref={ref}
      className={shrinks ? 'sections scrolls fitted' : 'sections scrolls'}
      tabIndex={0}
    >
      <div style={{ fontSize: `max(14px, ${SIZES[level]}rem)` }}>{children}</div>
    </div>
  );
}
