import { useRef } from 'react';
import type { Cutoff } from '../../core/limit/outcome.ts';
import { toFloat } from '../../core/numbers/exact.ts';
import type { Frame } from '../../state/run.ts';
import { useSpotlight } from '../../state/spotlight.ts';
import { useTask } from '../../state/task.ts';
import { explainer } from '../../state/workers.ts';
import { ObjectName } from '../common/Name.tsx';
import { Num } from '../common/Num.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { useScrollCues } from '../common/use-scrolling.ts';
import { useWindow } from '../common/use-window.ts';
import './explain.css';

const CHOICES = ['First choice', 'Second', 'Third', 'Lower', 'None'];
const ROW_HEIGHT = 38;

/** The outcome of a large problem at a glance. */
export default function Overview({ frame: { source, problem, outcome } }: { frame: Frame }) {
  const ref = useRef<HTMLDivElement>(null);
  const chances = useTask(explainer, 'chances', [source]);
  useScrollCues(ref);
  const pinned = useSpotlight((state) => state.pinned?.object);
  const rows = useWindow(ref, {
    count: problem.objects.length,
    size: ROW_HEIGHT,
    enabled: true,
    reveal: pinned,
  });

  return (
    <div className="overview">
      <h3>The average agent’s chances in the outcome</h3>
      <TaskStatus task={chances} doing="Adding up the chances" />
      <dl className="chances">
        {chances.value?.map((chance, index) => (
          <div key={index}>
            <dt className="muted small">{CHOICES[index]}</dt>
            <dd>
              <span>
                <Num value={chance} />
              </span>
              <Meter part={toFloat(chance)} />
            </dd>
          </div>
        ))}
      </dl>
      <div ref={ref} className="cutoffs scrolls" tabIndex={0}>
        <table className="plain" aria-label="Cut-offs in the outcome">
          <thead>
            <tr>
              <th scope="col">Object</th>
              <th scope="col">Filled</th>
              <th scope="col">Cuts off class</th>
              <th scope="col">at time</th>
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: rows.before }} />
            {outcome &&
              rows.indices.map((object) => (
                <tr key={object} style={{ height: ROW_HEIGHT }}>
                  <th scope="row">
                    <ObjectName problem={problem} object={object} />
                  </th>
                  <td>
                    <Num value={outcome.demand[object]} /> of {problem.objects[object].capacity}
                  </td>
                  <CutoffCells
                    cutoff={outcome.cutoffs[object]}
                    capacity={problem.objects[object].capacity}
                  />
                </tr>
              ))}
            <tr aria-hidden style={{ height: rows.after }} />
          </tbody>
        </table>
      </div>
    </div>
  );
}

function CutoffCells({ cutoff, capacity }: { cutoff: Cutoff | null; capacity: number }) {
  if (!cutoff || capacity === 0) {
    return (
      <td colSpan={2} className="muted">
        {capacity === 0 ? 'has no capacity' : 'open to everyone it accepts'}
      </td>
    );
  }
  return (
    <>
      <td>{cutoff.level + 1}</td>
      <td>
        <Meter part={toFloat(cutoff.time)} /> <Num value={cutoff.time} />
      </td>
    </>
  );
}

function Meter({ part }: { part: number }) {
  return (
    <span className="meter" aria-hidden>
      <span style={{ width: `${100 * part}%` }} />
    </span>
  );
}
