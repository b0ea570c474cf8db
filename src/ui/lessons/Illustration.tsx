import { useMemo } from 'react';
import { OUTSIDE, type Problem } from '../../core/problem.ts';
import { allocationScene } from '../../figure/scene.ts';
import type { Illustration as Kind } from '../../lessons/lesson.ts';
import { matchingsByOrdering } from '../../lessons/orderings.ts';
import { useTask } from '../../state/task.ts';
import { checker } from '../../state/workers.ts';
import { listed, say } from '../../wording/sentence.ts';
import { Bars } from '../bars/Bars.tsx';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import './illustration.css';

/** The pictures of the first lesson, which use no mark that needs a key. */
export function Illustration({ of, problem, source }: ViewProps & { of: Kind }) {
  return (
    <div className={`view illustration of-${of.kind}`}>
      <Lists problem={problem} />
      {of.kind === 'orderings' && <Orderings problem={problem} />}
      {of.kind === 'chances' && <Chances problem={problem} source={source} {...of} />}
    </div>
  );
}

function Lists({ problem }: { problem: Problem }) {
  const wishes = problem.agents.map(({ preferences }, agent) => {
    const [first, ...rest] = preferences.flat().map((object) => ({ object }));
    const others = rest.flatMap((object) => say`, or else ${object}`);
    return say`${{ agent }} wants ${first}${rest.length > 0 ? others : ' only'}`;
  });
  const claims = problem.objects.map(({ priorities }, object) => {
    const tied = listed(priorities[0].map((agent) => [{ agent }]));
    return say`At ${{ object }}, ${tied} tie`;
  });
  return (
    <div className="cards" role="group" aria-label="Problem">
      {Object.entries({ Preferences: wishes, Priorities: claims }).map(([heading, lines]) => (
        <section key={heading}>
          <h2>{heading}</h2>
          {lines.map((sentence, key) => (
            <p key={key}>
              <Prose problem={problem} sentence={sentence} />
            </p>
          ))}
        </section>
      ))}
    </div>
  );
}

function Orderings({ problem }: { problem: Problem }) {
  const rows = matchingsByOrdering(problem);
  const agents = [...problem.agents.keys()];
  return (
    <table className="plain orderings" aria-label="What each order gives">
      <thead>
        <tr>
          <th scope="col">Order drawn</th>
          {agents.map((agent) => (
            <th key={agent} scope="col">
              <AgentName problem={problem} agent={agent} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ ordering, matching }, key) => (
          <tr key={key}>
            <th scope="row">{ordering.map((agent) => problem.agents[agent].name).join(', ')}</th>
            {matching.map((object, agent) => (
              <td key={agent} className={object === OUTSIDE ? 'muted' : undefined}>
                {object === OUTSIDE ? 'none' : <ObjectName problem={problem} object={object} />}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Gets a seat</th>
          {agents.map((agent) => (
            <td key={agent}>
              {rows.filter(({ matching }) => matching[agent] !== OUTSIDE).length} of {rows.length}
            </td>
          ))}
        </tr>
      </tfoot>
    </table>
  );
}

function Chances(props: ViewProps & { mechanism: string; caption: string }) {
  const { problem, source, mechanism, caption } = props;
  const task = useTask(checker, 'check', [source, mechanism]);
  const allocation = task.value?.allocation;
  const scene = useMemo(
    () => allocation && { ...allocationScene(problem, allocation), axis: 'chance' },
    [problem, allocation],
  );
  return (
    <figure className="chances">
      <figcaption>{caption}</figcaption>
      <TaskStatus task={task} doing="Working out the chances" />
      {scene && <Bars problem={problem} scene={scene} title={caption} by="agent" />}
    </figure>
  );
}
