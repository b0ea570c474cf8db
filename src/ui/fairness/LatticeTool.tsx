import { dc } from '../../core/mechanisms/dc.ts';
import { isZero, ratio, toFloat } from '../../core/numbers/exact.ts';
import { type ResultOf, checker } from '../../state/workers.ts';
import { whoPrefers } from '../../wording/fairness/preferences.ts';
import { printPins, printPlace, readPins, readSpot } from '../../formats/links/fairness.ts';
import { useSetting } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { refusal } from '../../wording/mechanisms.ts';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Matrix } from '../matrix/Matrix.tsx';
import { AllocationBars } from './AllocationBars.tsx';
import { Controls } from './Controls.tsx';
import { Refusal } from './Notes.tsx';
import { AgentPicker } from './Pickers.tsx';
import { Pins } from './Pins.tsx';

/** The slider stops at every bend of the route, and in at least this many places. */
const LEAST_STOPS = 12;

export function LatticeTool({ problem, source }: ViewProps) {
  const refused = refusal(dc, problem);
  const task = useTask(checker, 'extent', refused ? null : [source]);
  if (refused) return <Refusal reason={refused} />;
  if (!task.value) return <TaskStatus task={task} doing="Finding the worst fair allocation" />;
  return <Lattice problem={problem} source={source} {...task.value} />;
}

function Lattice({ problem, source, atStake, lanes }: ViewProps & ResultOf<'extent'>) {
  const [position, setPosition] = useSetting('position');
  const [route, setRoute] = useSetting('route');
  const [pinned, setPins] = useSetting('pins');
  const unique = atStake.length === 0;
  const spot = readSpot(problem, position, route);
  const pins = unique ? [] : readPins(problem, pinned);

  const here = useTask(checker, 'fairAllocation', [source, printPins([spot])]);
  const legs = useTask(checker, 'legCount', unique ? null : [source, spot.favourite]);
  // Until the route is known, the slider has only its two ends.
  const stops = legs.value ? legs.value * Math.ceil(LEAST_STOPS / legs.value) : 1;
  const shown = here.latest;
  const titles: [string, string] = ['the best', 'this one'];

  return (
    <>
      {!unique && (
        <Controls>
          <AgentPicker
            problem={problem}
            label="Who loses last"
            nobody="all together"
            agents={atStake}
            value={spot.favourite}
            onChange={(agent) => setRoute(printPlace(agent))}
          />
          <button type="button" onClick={() => setPins(printPins([...pins.slice(-1), spot]))}>
            Pin as {pins.length === 0 ? 'A' : 'B'}
          </button>
          {pins.length > 0 && (
            <button type="button" onClick={() => setPins('')}>
              Clear pins
            </button>
          )}
        </Controls>
      )}
      {!unique && (
        <div className="slider">
          <b>Best: DC</b>
          <input
            type="range"
            aria-label="From the best fair allocation to the worst"
            aria-valuetext={`${spot.position.toFraction()} of the way`}
            max={stops}
            value={Math.round(toFloat(spot.position) * stops)}
            onChange={({ target }) => setPosition(ratio(target.valueAsNumber, stops).toFraction())}
          />
          <b>Worst</b>
        </div>
      )}
      <TaskStatus task={legs} doing="Finding the fair allocations in between" />
      {legs.status !== 'running' && <TaskStatus task={here} doing="Finding this fair allocation" />}
      {shown && (
        <div className="tool">
          <div className="tool-main">
            <AllocationBars
              problem={problem}
              outcome={shown}
              title="A fair allocation"
              lanes={lanes}
            />
          </div>
          <div className="tool-side">
            <Matrix
              problem={problem}
              {...shown}
              label="Assignment matrix"
              title="A fair allocation"
            />
            {unique && (
              <div className="finding">
                <h2>The fair allocation is unique</h2>
                <p>
                  The best and the worst are the same, so DC is the only ex-ante fair allocation.
                </p>
              </div>
            )}
            {!unique && pins.length === 0 && (
              <div className="stack said" role="status">
                {isZero(spot.position) ? (
                  <p>
                    This is DC, the fair allocation that every agent likes best. Move the slider to
                    see the others.
                  </p>
                ) : (
                  <>
                    <p>
                      Agents:{' '}
                      <Prose
                        problem={problem}
                        sentence={whoPrefers('agent', shown.agents, titles)}
                      />
                    </p>
                    <p>
                      Objects:{' '}
                      <Prose
                        problem={problem}
                        sentence={whoPrefers('object', shown.objects, titles)}
                      />
                    </p>
                    <p className="muted small">
                      It is still ex-ante fair, and no sum Σ has changed.
                    </p>
                  </>
                )}
              </div>
            )}
          </div>
        </div>
      )}
      {pins.length > 0 && (
        <Pins
          problem={problem}
          source={source}
          pins={printPins([...pins, spot].slice(0, 2))}
          following={pins.length === 1}
        />
      )}
    </>
  );
}
