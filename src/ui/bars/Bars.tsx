import {
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Problem } from '../../core/problem.ts';
import type { FigureOptions } from '../../figure/canvas.ts';
import { layOut } from '../../figure/layout.ts';
import type { Geometry, LegendKey } from '../../figure/marks.ts';
import type { Scene } from '../../figure/scene.ts';
import { useSpotlight } from '../../state/spotlight.ts';
import { useShownStyle } from '../common/estimated.ts';
import { useExhibit } from '../common/exhibits.ts';
import { useBox } from '../common/use-box.ts';
import { useScrollCues } from '../common/use-scrolling.ts';
import { Marks } from './Marks.tsx';
import { scrollFor, subjectIn } from './reveal.ts';
import './bars.css';

export interface BarsProps extends Partial<
  Pick<FigureOptions, 'by' | 'magnify' | 'folds' | 'focus'>
> {
  problem: Problem;
  /** Memoize it: a new scene is laid out anew. */
  scene: Scene;
  /** Names the picture, for screen readers and in Export. */
  title: string;
  /** Laid over the body, in a box that positions it and scrolls with it. */
  overlay?: (geometry: Geometry) => ReactNode;
  /** Stands under the picture, and is told which marks that holds. `--slack` is the gap above. */
  caption?: (keys: LegendKey[]) => ReactNode;
}

/** Rows are drawn in blocks of this height, so that scrolling seldom renders. */
const BLOCK = 100;
/** The least that a finger can press, in pixels. */
const GRIP = 24;
/** The figure's margin in its box, as in the style sheet. */
const MARGIN = 4;
const MOST_SLIDING = 9;

/** Time-interval bars. They fill the height that a flex column or a CSS height gives them. */
export function Bars(props: BarsProps) {
  const { problem, scene, title, by = 'object', magnify = false, folds, focus, overlay } = props;
  const ref = useRef<HTMLDivElement>(null);
  const box = useBox(ref);
  const numbers = useShownStyle();
  const pinned = useSpotlight((state) => state.pinned);
  const [block, setBlock] = useState(0);
  const [pressed, press] = useState<number>();
  useScrollCues(ref);

  // An export has all the height that it needs, and so nothing in it folds.
  const agent = pinned?.agent;
  const exhibit = useMemo(() => {
    const options = box && { ...box, by, numbers, magnify, focus, pinned: agent };
    return options && ({ kind: 'bars', title, problem, scene, options } as const);
  }, [title, problem, scene, box, by, numbers, magnify, focus, agent]);
  useExhibit(exhibit);
  const [opened, focusPitch] = [pinned?.object ?? pressed, overlay && GRIP];
  const figure = useMemo(() => {
    if (!exhibit) return null;
    const { problem, scene, options } = exhibit;
    const width = options.width - MARGIN;
    return layOut(problem, scene, { ...options, width, folds, opened, focusPitch });
  }, [exhibit, folds, opened, focusPitch]);

  useEffect(() => {
    if (!figure || !box) return;
    const room = box.height - figure.axis.height;
    const subject = figure.height > room && subjectIn(figure, scene, by, pinned, focus);
    if (subject) ref.current!.scrollTop = scrollFor(subject, ref.current!.scrollTop, room);
  }, [figure, box, scene, by, pinned, focus]);

  function open({ clientY, currentTarget }: MouseEvent) {
    const at = clientY - currentTarget.getBoundingClientRect().top;
    const row = figure!.rows.find(({ y, height }) => y <= at && at < y + height);
    if (row?.isFolded) press(row.object);
  }

  const { caption } = props;
  const slack =
    figure && box ? Math.max(0, box.height - figure.axis.height - figure.height - 8) : 0;
  const [top, bottom] = [(block - 1) * BLOCK, (block + 2) * BLOCK + (box?.height ?? 0)];
  return (
    <>
      <div className="bars">
        <div
          ref={ref}
          className="bars-scroller scrolls"
          style={{ '--cue-top': `${figure?.axis.height ?? 0}px` } as CSSProperties}
          role="group"
          aria-label={`Bars: ${title}. The up and down keys go from bar to bar.`}
          tabIndex={0}
          onKeyDown={moveFocus}
          onScroll={({ currentTarget }) => setBlock(Math.floor(currentTarget.scrollTop / BLOCK))}
        >
          <div>
            {figure && (
              <>
                <svg
                  className="figure axis"
                  width={figure.width}
                  height={figure.axis.height}
                  aria-hidden
                >
                  <Marks marks={figure.axis.marks} />
                </svg>
                <div className={figure.rows.length > MOST_SLIDING ? 'bars-body many' : 'bars-body'}>
                  <svg
                    className="figure"
                    width={figure.width}
                    height={figure.height}
                    role="presentation"
                    onClick={open}
                  >
                    {figure.rows
                      .filter(({ y, height }) => y + height > top && y < bottom)
                      .map((row) => (
                        <Marks key={row.agent ?? row.object} marks={row.marks()} />
                      ))}
                    <Marks marks={figure.overlay} />
                  </svg>
                  {overlay?.(figure.geometry)}
                </div>
              </>
            )}
          </div>
        </div>
      </div>
      {caption && (
        <div style={{ '--slack': `${slack}px` } as CSSProperties}>
          {caption(figure?.keys ?? [])}
        </div>
      )}
    </>
  );
}

function moveFocus(event: KeyboardEvent<HTMLElement>) {
  const { key, currentTarget, target } = event;
  // The keys of an overlay are its own.
  if (target !== currentTarget && !(target as Element).matches('[role="img"]')) return;
  if (key === 'ArrowLeft' || key === 'ArrowRight') currentTarget.focus();
  if (key !== 'ArrowDown' && key !== 'ArrowUp') return;
  event.preventDefault();
  const bars = [...currentTarget.querySelectorAll<SVGElement>('[role="img"]')];
  bars[bars.indexOf(target as SVGElement) + (key === 'ArrowDown' ? 1 : -1)]?.focus();
}
