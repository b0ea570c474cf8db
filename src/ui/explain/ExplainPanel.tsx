import type { Frame } from '../../state/run.ts';
import { Acyclicity } from './Acyclicity.tsx';
import { Ending } from './Ending.tsx';
import { Equations } from './Equations.tsx';
import { Plots } from './Plots.tsx';
import './explain.css';

/** Why the run goes where it does: its plots, its equations, its cycles and its priorities. */
export default function ExplainPanel({ frame }: { frame: Frame }) {
  const { source, problem, outcome, survey } = frame;
  if (!outcome || !survey) return <p className="muted">Waiting for the outcome…</p>;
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
