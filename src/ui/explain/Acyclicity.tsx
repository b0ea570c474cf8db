import { explainer } from '../../state/workers.ts';
import { listed, say } from '../../wording/sentence.ts';
import { useTask } from '../../state/task.ts';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { RunProps } from './run-props.ts';

const MEANING =
  'A cycle of priorities is a ring of distinct agents, each at least as high as the next at a distinct object, with at least one tie and one strict priority.';

export function Acyclicity({ source, problem }: RunProps) {
  const task = useTask(explainer, 'priorityCycle', [source]);
  const found = task.value;
  if (!found) return <TaskStatus task={task} doing="Searching the priorities" />;
  if (typeof found === 'string') {
    const unit = problem.objects.every(({ capacity }) => capacity <= 1);
    return (
      <section>
        <h3>
          {found === 'acyclic' ? 'The priorities are acyclic' : 'Are the priorities acyclic?'}
        </h3>
        <p>
          {MEANING}{' '}
          {found === 'unknown'
            ? 'None was found, but the search is too large to finish.'
            : `There is none${unit ? ', so the run ends whatever the preferences are' : ''}.`}
        </p>
      </section>
    );
  }
  const links = found.map(({ agent, object, tie }, index) => {
    const next = found[(index + 1) % found.length].agent;
    return say`${{ agent }} ${tie ? 'ties with' : 'is above'} ${{ agent: next }} at ${{ object }}`;
  });
  return (
    <section>
      <h3>The priorities are not acyclic</h3>
      <p>
        {MEANING} Here <Prose problem={problem} sentence={listed(links, links.length)} />. Such a
        cycle allows an infinite run, but does not force one.
      </p>
    </section>
  );
}
