import { type CSSProperties, type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import type { Problem } from '../../core/problem.ts';
import { Icon } from '../common/Icon.tsx';
import { useRatchet } from '../common/use-fit.ts';
import './side-column.css';

export interface Panel {
  /** Stands in for the panel while it is folded. */
  title: string;
  /** Which panels give up their room: the highest number first. */
  yields: number;
  /** It stays open if the first panel has to scroll whatever is folded. */
  staysIfScrolling?: boolean;
  content: ReactNode;
}

/** Sizes of type in rem, each tried before another panel is folded. None goes below 14 px. */
const SIZES = [1, 0.9, 0.8, 0.7];
/** One more rung for each: the smallest type, with the lists' indents and spacing given up. */
const RUNGS = SIZES.length + 1;

/** The panels beside the picture, in the largest type at which most of them fit. */
export function SideColumn({ problem, panels }: { problem: Problem; panels: Panel[] }) {
  const ref = useRef<HTMLDivElement>(null);
  const [asked, ask] = useState<string>();
  const titles = panels.map(({ title }) => title).join();
  const subject = useMemo(() => [problem, titles, asked], [problem, titles, asked]);
  // At the last level the first panel scrolls.
  const last = 2 ** (panels.length - 1) * RUNGS;
  const tighter = useCallback(
    (box: HTMLElement, level: number) =>
      Math.min(last, level + Number(box.scrollHeight > box.clientHeight)),
    [last],
  );
  const level = useRatchet(ref, subject, tighter);

  // Counting in binary folds the panels that yield first, and opens them again where that is enough.
  const folds = Math.floor(Math.min(level, last - 1) / RUNGS);
  const yields = (panel: Panel) => (panel.title === asked ? -1 : panel.yields);
  const folded = panels
    .toSorted((x, y) => yields(y) - yields(x))
    .filter((_, bit) => folds & (1 << bit))
    .filter((panel) => level < last || asked || !panel.staysIfScrolling);
  const size = level === last ? 0.8 : SIZES[level % RUNGS];
  return (
    <div
      ref={ref}
      className={`results ${level === last ? 'crowded' : size ? '' : 'tight'}`}
      style={{ '--size': `${size ?? 0}rem` } as CSSProperties}
    >
      {panels.map((panel) => (
        <div key={panel.title} className={folded.includes(panel) ? 'folded' : 'panel'}>
          {folded.includes(panel) ? (
            <button
              type="button"
              className="quiet"
              aria-expanded={false}
              onClick={() => ask(panel.title)}
            >
              <Icon name="next" />
              {panel.title}
            </button>
          ) : (
            panel.content
          )}
        </div>
      ))}
    </div>
  );
}
