import { useRun } from '../../state/run.ts';
import { useSession } from '../../state/session.ts';
import { objectionToTiesOrDemands } from '../../core/mechanisms/mechanism.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { MatrixPanel } from '../matrix/MatrixPanel.tsx';
import { Boundary } from '../common/Boundary.tsx';
import { Controls } from './Controls.tsx';
import { CycleCard } from '../cycles/CycleCard.tsx';
import { Stage } from './Stage.tsx';
import { lazy } from 'react';
import './stage.css';

const OutsideDomain = lazy(() => import('./OutsideDomain.tsx'));

export function StepsView({ problem }: ViewProps) {
  const frame = useRun((run) => run.frame);
  const stale = useSession((session) => session.reading.error !== undefined);
  if (objectionToTiesOrDemands(problem)) {
    return (
      <Boundary>
        <OutsideDomain problem={problem} />
      </Boundary>
    );
  }
  const wide = problem.objects.length > 5 ? 'wide' : '';
  return (
    <div className={`steps ${wide}`}>
      <section className="stage" aria-label="Steps">
        {stale && (
          <p className="callout small">The text has an error, so this is the last good problem.</p>
        )}
        <Waiting />
        {frame && <Stage frame={frame} />}
      </section>
      <Controls />
      <div className="results">
        {frame && <MatrixPanel frame={frame} />}
        {frame && <CycleCard key={frame.source} frame={frame} />}
      </div>
    </div>
  );
}

function Waiting() {
  const step = useRun((run) => run.step);
  const outcome = useRun((run) => run.outcome);
  return (
    <div className="waiting">
      <TaskStatus task={step} doing="Playing the steps" />
      <TaskStatus task={outcome} doing="Finding the outcome" />
    </div>
  );
}
