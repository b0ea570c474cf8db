import { useMemo } from 'react';
import type { Cycle } from '../../core/cycles/cycle.ts';
import { type Arrow, networkOf } from '../../core/cycles/network.ts';
import type { Problem } from '../../core/problem.ts';
import type { Box } from '../../figure/canvas.ts';
import { type CycleGraph, layOutTall } from '../../figure/cycles/graph.ts';
import { framed } from '../../figure/picture.ts';
import { describeCycle } from '../../wording/cycles.ts';
import { plainText } from '../../wording/sentence.ts';
import { Marks } from '../bars/Marks.tsx';
import { useExhibit } from '../common/exhibits.ts';
import './cycles.css';

interface Props {
  problem: Problem;
  /** Its name in Export. */
  title: string;
  cycles: Cycle[];
  /** Those cycles, laid out for the room on screen. */
  graph: CycleGraph;
  /** Memoize it. */
  isLit(arrow: Arrow): boolean;
}

/** Draws a graph of cycles, and offers it to Export, which lays it out again for the file. */
export function CycleDiagram({ problem, title, cycles, graph, isLit }: Props) {
  useExhibit(
    useMemo(() => {
      function draw(box: Box) {
        const { width, height, marks } = layOutTall(problem, networkOf(cycles), box) ?? graph;
        return framed({ width, height, marks: marks(isLit) });
      }
      return { kind: 'drawing', title, draw } as const;
    }, [problem, title, cycles, graph, isLit]),
  );
  const label = useMemo(
    () => cycles.map((cycle) => plainText(problem, describeCycle(problem, cycle))).join(' '),
    [problem, cycles],
  );
  const { width, height, marks } = graph;
  return (
    <svg className="cycle-diagram" width={width} height={height} role="img" aria-label={label}>
      <Marks marks={marks(isLit)} />
    </svg>
  );
}
