import { lazy, useMemo } from 'react';
import { objectionToTiesOrDemands } from '../../core/domain.ts';
import { useRun } from '../../state/run.ts';
import { useSettings } from '../../state/settings.ts';
import { Boundary } from '../common/Boundary.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { useSliced } from '../common/use-sliced.ts';
import type { ViewProps } from '../common/view-props.ts';
import { CycleCard } from '../cycles/CycleCard.tsx';
import { MatrixPanel } from '../matrix/MatrixPanel.tsx';
import { Controls } from './Controls.tsx';
import { Stage } from './Stage.tsx';
import './stage.css';

const OutsideDomain = lazy(() => import('./OutsideDomain.tsx'));

export function StepsView({ problem }: ViewProps) {
  const latest = useRun((run) => run.frame);
  const frame = useSliced(latest, problem);
  const panels = useMemo(
    () =>
      frame && {
        stage: <Stage frame={frame} />,
        matrix: <MatrixPanel frame={frame} />,
        cycle: <CycleCard key={frame.source} frame={frame} />,
      },
    [frame],
  );
  if (objectionToTiesOrDemands(problem)) {
    return (
      <Boundary>
        <OutsideDomain problem={problem} />
      </Boundary>
    );
  }
  const wide = problem.objects.length > 5 ? 'wide' : '';
  return (
    <div className={`steps ${wide} ${frame?.problem === problem ? '' : 'outdated'}`}>
      <section className="stage" aria-label="Steps">
        <Waiting />
        {panels?.stage}
      </section>
      <Controls />
      <div className="results">
        {panels?.matrix}
        {panels?.cycle}
      </div>
    </div>
  );
}

function Waiting() {
  const step = useRun((run) => run.step);
  const outcome = useRun((run) => run.outcome);
  const atOutcome = useSettings(({ beat }) => beat === 'outcome');
  return (
    <div className="waiting">
      {!atOutcome && <TaskStatus task={step} doing="Playing the steps" />}
      <TaskStatus task={outcome} doing="Finding the outcome" />
    </div>
  );
}
