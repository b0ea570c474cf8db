import { type Frame, useRun } from '../../state/run.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Acyclicity } from './Acyclicity.tsx';
import { Ending } from './Ending.tsx';
import { Equations } from './Equations.tsx';
import { Plots } from './Plots.tsx';
import './explain.css';

/** Why the run goes where it does: its plots, its equations, its cycles and its priorities. */
export default function ExplainPanel({ frame }: { frame: Frame }) {
  const { source, problem, outcome, survey } = frame;
  const surveying = useRun((run) => run.survey);
  if (!outcome || !survey) return <TaskStatus task={surveying} doing="Looking for cycles" />;
  const run = { source, problem, outcome, survey };
  return (
    <div className="explain" role="group" aria-label="Why" tabIndex={0}>
      <Plots {...run} step={frame.step?.number} />
      {!outcome.terminates && <Equations {...run} />}
      <Ending key={source} {...run} />
      {outcome.terminates && <Equations {...run} />}
      <Acyclicity {...run} />
    </div>
  );
}
