import { lazy, useMemo } from 'react';
import { objectionToTiesOrDemands } from '../../core/domain.ts';
import { useRun } from '../../state/run.ts';
import { useSettings, useShows } from '../../state/settings.ts';
import { Boundary } from '../common/Boundary.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { useSliced } from '../common/use-sliced.ts';
import type { ViewProps } from '../common/view-props.ts';
import { Controls } from './Controls.tsx';
import { Stage } from './Stage.tsx';
import './stage.css';

const Exercise = lazy(() => import('../exercise/Exercise.tsx'));
const OutsideDomain = lazy(() => import('./OutsideDomain.tsx'));

export function StepsView({ problem }: ViewProps) {
  const latest = useRun((run) => run.frame);
  const frame = useSliced(latest, problem);
  const asks = useSettings(({ predict, show }) => predict && show !== 'why' && show !== 'overview');
  const stage = useMemo(
    () =>
      frame &&
      (asks ? (
        <Boundary>
          <Exercise key={`${frame.procedure} ${frame.source}`} frame={frame} />
        </Boundary>
      ) : (
        <Stage frame={frame} />
      )),
    [frame, asks],
  );
  const hasPlayback = useShows('playback');
  if (objectionToTiesOrDemands(problem)) {
    return (
      <Boundary>
        <OutsideDomain problem={problem} />
      </Boundary>
    );
  }
  return (
    <div className={frame?.problem === problem ? 'steps' : 'steps outdated'}>
      <Waiting />
      {stage ?? <div className="stage-layout" />}
      {hasPlayback && <Controls />}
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
