import { useMemo } from 'react';
import type { Cycle } from '../../core/cycles/cycle.ts';
import type { Problem } from '../../core/problem.ts';
import type { Box } from '../../figure/canvas.ts';
import { layOutCycle } from '../../figure/cycle.ts';
import { framed } from '../../figure/picture.ts';
import { describeCycle } from '../../wording/cycles.ts';
import { plainText } from '../../wording/sentence.ts';
import { Marks } from '../bars/Marks.tsx';
import { useExhibit } from '../common/exhibits.ts';

const WIDTH = 250;

interface Props {
  problem: Problem;
  cycle: Cycle;
  /** For each link, whether a piece is on it. */
  lit: boolean[];
}

export function CycleDiagram({ problem, cycle, lit }: Props) {
  useExhibit(
    useMemo(() => {
      const draw = ({ width }: Box) => framed(layOutCycle(problem, cycle, width / 2)(lit));
      return { kind: 'drawing', title: 'Rejection cycle', draw } as const;
    }, [problem, cycle, lit]),
  );
  const pictureWith = useMemo(() => layOutCycle(problem, cycle, WIDTH), [problem, cycle]);
  const { height, marks } = pictureWith(lit);
  return (
    <svg
      className="cycle-diagram"
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      aria-label={plainText(problem, describeCycle(cycle))}
    >
      <Marks marks={marks} />
    </svg>
  );
}
