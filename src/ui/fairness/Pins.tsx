import { checker } from '../../state/workers.ts';
import { whoPrefers } from '../../wording/fairness/preferences.ts';
import { useTask } from '../../state/task.ts';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Matrix } from '../matrix/Matrix.tsx';

interface Props extends ViewProps {
  /** Two pins, as a link spells them. */
  pins: string;
  /** Whether the second is not pinned yet, and follows the slider. */
  following: boolean;
}

export function Pins({ problem, source, pins, following }: Props) {
  const task = useTask(checker, 'joinAndMeet', [source, pins]);
  const found = task.latest;
  const captions = [
    ['A', 'pinned'],
    ['B', following ? 'on the slider' : 'pinned'],
    ['Join', 'the better rows'],
    ['Meet', 'the worse rows'],
  ];
  return (
    <section className="pins" aria-label="Pins">
      <TaskStatus task={task} doing="Finding the join and the meet" />
      <div className="matrices">
        {found?.matrices.map((matrix, index) => {
          const [label, note] = captions[index];
          return (
            <figure key={label}>
              <h2>
                {label} <span className="muted small">{note}</span>
              </h2>
              <Matrix problem={problem} {...matrix} label={label} />
            </figure>
          );
        })}
      </div>
      {found && (
        <p role="status">
          Agents:{' '}
          <Prose problem={problem} sentence={whoPrefers('agent', found.agents, ['A', 'B'])} />{' '}
          Objects:{' '}
          <Prose problem={problem} sentence={whoPrefers('object', found.objects, ['A', 'B'])} />{' '}
          <span className="muted">All four are fair, and have the same sums Σ.</span>
        </p>
      )}
    </section>
  );
}
