import { type CSSProperties, useMemo } from 'react';
import { framed } from '../../figure/picture.ts';
import { type PlottedRun, cutoffPlot, rejectedPlot, stepsIn } from '../../figure/plots/run.ts';
import { spanAround } from '../../state/cursor.ts';
import { useSetting } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { explainer } from '../../state/workers.ts';
import { type Drawing, Plot } from '../bars/Plot.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { RunProps } from './run-props.ts';

export function Plots({ source, problem, survey, step }: RunProps & { step?: number }) {
  const [numbers] = useSetting('numbers');
  const wanted =
    survey.length !== null && survey.length <= 200 ? survey.length : spanAround(step ?? 1);
  const task = useTask(explainer, 'history', [source, survey.cycles, wanted]);
  const history = task.latest;
  const run = useMemo(
    () => history && { problem, history, step, numbers },
    [problem, history, step, numbers],
  );
  if (!run) return <TaskStatus task={task} doing="Plotting the run" />;
  const { rejected, cutoffs, objects } = run.history;
  if (rejected.length === 0) return null;
  const part = objects > cutoffs.length ? ` (${cutoffs.length} of ${objects})` : '';
  const letters = Math.max(0, ...cutoffs.map(({ object }) => problem.objects[object].name.length));
  return (
    <div
      className="plots"
      style={{ '--labels': cutoffs.length, '--letters': letters } as CSSProperties}
    >
      <RunPlot
        run={run}
        plot={cutoffPlot}
        title={`Cut-off times${part}`}
        note="in the final class"
      />
      <RunPlot run={run} plot={rejectedPlot} title="Measure rejected, log scale" />
    </div>
  );
}

interface Props {
  run: PlottedRun;
  plot: typeof cutoffPlot;
  title: string;
  note?: string;
}

function RunPlot({ run, plot, title, note }: Props) {
  const drawing = useMemo(
    (): Drawing => ({
      title,
      onScreen: (box) => plot(run, box),
      inFile: (box) => framed({ ...box, marks: plot(run, box) }, title),
    }),
    [run, plot, title],
  );
  return (
    <figure>
      <figcaption>
        {title} <span className="muted">{note}</span>
      </figcaption>
      <Plot drawing={drawing} label={`${title}, for steps 1 to ${stepsIn(run.history)}`} />
    </figure>
  );
}
