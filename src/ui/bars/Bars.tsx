import { type KeyboardEvent, useEffect, useMemo, useRef, useState } from 'react';
import type { Problem } from '../../core/problem.ts';
import { layOut } from '../../figure/layout.ts';
import type { Scene } from '../../figure/scene.ts';
import { useSpotlight } from '../../state/spotlight.ts';
import { useShownStyle } from '../common/estimated.ts';
import { useExhibit } from '../common/exhibits.ts';
import { useBox } from '../common/use-box.ts';
import { Marks } from './Marks.tsx';
import './bars.css';

interface Props {
  problem: Problem;
  /** Memoize it: a new scene is laid out anew. */
  scene: Scene;
  /** Names the picture, for screen readers and in Export. */
  title: string;
  by?: 'object' | 'agent';
  magnify?: boolean;
}

/** Rows are drawn in blocks of this height, so that scrolling seldom renders. */
const BLOCK = 100;

/** Time-interval bars. They fill the height that a flex column or a CSS height gives them. */
export function Bars({ problem, scene, title, by = 'object', magnify = false }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const box = useBox(ref);
  const numbers = useShownStyle();
  const pinned = useSpotlight((state) => state.pinned);
  const [block, setBlock] = useState(0);

  const agent = pinned?.agent;
  const exhibit = useMemo(() => {
    const options = box && { ...box, by, numbers, magnify, pinned: agent };
    return options && ({ kind: 'bars', title, problem, scene, options } as const);
  }, [title, problem, scene, box, by, numbers, magnify, agent]);
  useExhibit(exhibit);
  const figure = useMemo(
    () => exhibit && layOut(exhibit.problem, exhibit.scene, exhibit.options),
    [exhibit],
  );

  // By object, a pinned agent is found at the first object where she has a bar.
  const object = pinned?.object ?? scene.bars.find((bar) => bar.agent === agent)?.object;
  const target =
    pinned &&
    figure?.rows.find((row) => (by === 'agent' ? row.agent === agent : row.object === object));
  const targetTop = target?.y;
  useEffect(() => {
    if (targetTop !== undefined) ref.current!.scrollTo({ top: targetTop });
  }, [targetTop]);

  const [top, bottom] = [(block - 1) * BLOCK, (block + 2) * BLOCK + (box?.height ?? 0)];
  return (
    <div className="bars">
      <div
        ref={ref}
        className="bars-scroller"
        role="group"
        aria-label={`Bars: ${title}. The up and down keys go from bar to bar.`}
        tabIndex={0}
        onKeyDown={moveFocus}
        onScroll={({ currentTarget }) => setBlock(Math.floor(currentTarget.scrollTop / BLOCK))}
      >
        {figure && (
          <>
            <svg className="axis" width={figure.width} height={figure.axis.height} aria-hidden>
              <Marks marks={figure.axis.marks} />
            </svg>
            <svg width={figure.width} height={figure.height} role="presentation">
              {figure.rows
                .filter(({ y, height }) => y + height > top && y < bottom)
                .map((row) => (
                  <Marks key={row.agent ?? row.object} marks={row.marks()} />
                ))}
              <Marks marks={figure.overlay} />
            </svg>
          </>
        )}
      </div>
    </div>
  );
}

function moveFocus(event: KeyboardEvent<HTMLElement>) {
  const { key, currentTarget, target } = event;
  if (key === 'ArrowLeft' || key === 'ArrowRight') currentTarget.focus();
  if (key !== 'ArrowDown' && key !== 'ArrowUp') return;
  event.preventDefault();
  const bars = [...currentTarget.querySelectorAll<SVGElement>('[role="img"]')];
  bars[bars.indexOf(target as SVGElement) + (key === 'ArrowDown' ? 1 : -1)]?.focus();
}
