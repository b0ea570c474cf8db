import { type CSSProperties, useMemo } from 'react';
import { outcomeScene } from '../../figure/scene.ts';
import { type Spot, printPins, printSpot } from '../../formats/links/lattice.ts';
import { changeSettings } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { checker } from '../../state/workers.ts';
import { againstBest } from '../../wording/lattice.ts';
import { Bars } from '../bars/Bars.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Matrix } from '../matrix/Matrix.tsx';
import { Layout, type Scope } from './Layout.tsx';

const TITLE = 'A fair allocation';
/** Where the page scrolls, the bars are given room for at most this many lanes. */
const MOST_LANES = 24;

/** One fair allocation, and how both sides rank it against DC. */
export function OneAllocation({ spot, ...scope }: Scope & { spot: Spot }) {
  const { problem, source, plane, lanes, ofUnique } = scope;
  const task = useTask(checker, 'fairAllocation', [source, printPins([spot]), plane]);
  const shown = task.latest;
  const scene = useMemo(
    () => shown && { ...outcomeScene(problem, shown.outcome), spare: lanes },
    [problem, shown, lanes],
  );
  return (
    <>
      {scope.legs !== null && <TaskStatus task={task} doing="Finding this fair allocation" />}
      <Layout
        {...scope}
        face="one"
        placed={shown ? [{ name: '', place: shown.place }] : []}
        spots={[spot]}
        onChange={([to]) => changeSettings(printSpot(to))}
        paragraphs={ofUnique ?? (shown ? againstBest(shown, plane ? 'plane' : 'line') : [])}
      >
        {scene && !plane && (
          <div
            className="lattice-bars"
            style={{ '--lanes': Math.min(MOST_LANES, scene.bars.length) } as CSSProperties}
          >
            <Bars problem={problem} scene={scene} title={TITLE} folds="any" />
          </div>
        )}
        {shown && (
          <Matrix
            problem={problem}
            allocation={shown.outcome.allocation}
            demand={shown.outcome.demand}
            label="Assignment matrix"
            title={TITLE}
          />
        )}
      </Layout>
    </>
  );
}
