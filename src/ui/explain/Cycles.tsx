import { type CSSProperties, useMemo, useRef } from 'react';
import type { Cycle } from '../../core/cycles/cycle.ts';
import { type Arrow, forksOf, networkOf } from '../../core/cycles/network.ts';
import { endingOf } from '../../core/explain/ending.ts';
import type { Problem } from '../../core/problem.ts';
import { layOutCycles, layOutTall } from '../../figure/cycles/graph.ts';
import { useTask } from '../../state/task.ts';
import { explainer } from '../../state/workers.ts';
import { tellEnding } from '../../wording/narration/ending.ts';
import { tellArrows, tellNoCycle, tellOverlap, tellShrinking } from '../../wording/why/laps.ts';
import { useBox } from '../common/use-box.ts';
import { useScrollCues } from '../common/use-scrolling.ts';
import { CycleDiagram } from '../cycles/CycleDiagram.tsx';
import { Paragraphs } from './Paragraphs.tsx';
import type { RunProps } from './run-props.ts';

const unlit = (): boolean => false;

/** Whether the run ends, and all of its cycles as one graph. If it `fills`, that takes the room left. */
export function Cycles({ fills, ...run }: RunProps & { fills: boolean }) {
  const { source, problem, outcome, survey } = run;
  const { cycles } = survey;
  const arrows = useMemo(() => networkOf(cycles), [cycles]);
  const forks = forksOf(cycles);
  // A lone endless cycle may have an exact factor, and then an estimate would add nothing.
  const endless = cycles.filter((cycle) => cycle.endless);
  const laps = useTask(explainer, 'laps', endless.length === 1 ? [source, endless[0]] : null);
  const isInexact = endless.length > 1 || typeof laps.value === 'string';
  const shrinking = useTask(explainer, 'shrinking', isInexact ? [source] : null);
  const ending = endingOf(outcome, survey);
  const sentences = [
    ...(cycles.length === 0 ? [tellNoCycle(ending)] : []),
    ...(forks.length > 0 ? [tellOverlap(forks)] : []),
    ...(shrinking.value ? [tellShrinking(shrinking.value)] : []),
  ];
  return (
    <section className={fills ? 'fills' : undefined}>
      <h3>{tellEnding(ending)}</h3>
      {cycles.length > 0 && <Graph {...{ problem, cycles, arrows, fills }} />}
      <Paragraphs problem={problem} sentences={tellArrows(arrows)} className="muted key" />
      <Paragraphs problem={problem} sentences={sentences} />
    </section>
  );
}

interface GraphProps {
  problem: Problem;
  cycles: Cycle[];
  arrows: Arrow[];
  fills: boolean;
}

function Graph({ problem, cycles, arrows, fills }: GraphProps) {
  const ref = useRef<HTMLDivElement>(null);
  const box = useBox(ref);
  const scroller = useRef<HTMLDivElement>(null);
  useScrollCues(scroller);
  // On a page the graph sets its own height, so that must not lay it out again.
  const [width, height, em] = [box?.width, fills ? box?.height : 0, box?.em];
  const graph = useMemo(() => {
    if (!width || !em) return undefined;
    const fitted = height ? layOutCycles(problem, arrows, { width, height, em }) : null;
    return fitted ?? layOutTall(problem, arrows, { width, em });
  }, [problem, arrows, width, height, em]);
  return (
    <div ref={ref} className="cycle-page" style={{ '--arrows': arrows.length } as CSSProperties}>
      <div ref={scroller} className="scrolls" tabIndex={0}>
        <div>
          {graph && (
            <CycleDiagram {...{ problem, cycles, graph }} title="All cycles" isLit={unlit} />
          )}
          {graph === null && (
            <p className="muted">The graph of these cycles is too large to draw.</p>
          )}
        </div>
      </div>
    </div>
  );
}
