import { dc } from '../../core/mechanisms/dc.ts';
import { printAxes, readAxes, readPins, readSpot } from '../../formats/links/lattice.ts';
import { changeSettings, useSetting, useSettings } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { type ResultOf, checker } from '../../state/workers.ts';
import { STATEMENTS, type Statement } from '../../wording/lattice.ts';
import { refusal } from '../../wording/mechanisms.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Controls } from '../fairness/Controls.tsx';
import { Refusal } from '../fairness/Notes.tsx';
import { OneAllocation } from './OneAllocation.tsx';
import { Theorem } from './Theorem.tsx';
import { useRegion } from './use-region.ts';
import './lattice.css';

/** Up to this many agents the shape is soon known, so nothing is drawn before it is. */
const MOST_AWAITED = 30;

export function LatticeTool({ problem, source }: ViewProps) {
  const refused = refusal(dc, problem);
  const task = useTask(checker, 'extent', refused ? null : [source]);
  if (refused) return <Refusal reason={refused} />;
  if (!task.value) return <TaskStatus task={task} doing="Finding the worst fair allocation" />;
  return <Lattice problem={problem} source={source} {...task.value} />;
}

function Lattice(props: ViewProps & ResultOf<'extent'>) {
  const { problem, source, atStake } = props;
  const position = useSettings((settings) => settings.position);
  const [route] = useSetting('route');
  const [statement, setStatement] = useSetting('statement');
  const pins = readPins(problem, useSetting('pins')[0]);
  const spot = readSpot(problem, position ?? '0', route);

  const shape = useTask(checker, 'shape', [source, 'favourite' in spot ? spot.favourite : null]);
  const pinnedAxes = pins.map((pin) => ('axes' in pin ? pin.axes : null));
  const axes = [readAxes(problem, route), ...pinnedAxes, shape.latest?.axes].find((pair) =>
    pair?.every((agent) => atStake.includes(agent)),
  );
  const plane = shape.latest?.axes && axes ? printAxes(axes) : '';
  const { task: outline, region } = useRegion(problem, source, plane);
  const scope = { ...props, legs: shape.latest?.legs ?? null, plane, region };

  const isDrawn =
    shape.latest || shape.status !== 'running' || problem.agents.length > MOST_AWAITED;
  const isComparing = atStake.length > 0 && (pins.length > 0 || statement !== '');
  const toggle = () =>
    changeSettings({ pins: null, position: null, statement: isComparing ? null : 'lattice' });
  return (
    <>
      {atStake.length > 0 && (
        <Controls>
          {isComparing && (
            <label className="picker">
              <span className="muted">Theorem 3</span>
              <select
                value={statement || 'lattice'}
                onChange={({ target }) => setStatement(target.value as Statement)}
              >
                {STATEMENTS.map(([name, title]) => (
                  <option key={name} value={name}>
                    {title}
                  </option>
                ))}
              </select>
            </label>
          )}
          <button type="button" onClick={toggle}>
            {isComparing ? 'Back' : 'Compare two: Theorem 3'}
          </button>
        </Controls>
      )}
      <TaskStatus task={shape} doing="Finding the fair allocations in between" />
      <TaskStatus task={outline} doing="Finding the edges of the set" />
      {isDrawn &&
        (isComparing ? (
          <Theorem {...scope} pins={pins} here={position ? spot : null} />
        ) : (
          <OneAllocation {...scope} spot={spot} />
        ))}
    </>
  );
}
