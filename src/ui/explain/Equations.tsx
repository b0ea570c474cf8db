import { Fragment } from 'react';
import type { Term } from '../../core/explain/equations.ts';
import { useTask } from '../../state/task.ts';
import { explainer } from '../../state/workers.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Num } from '../common/Num.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { RunProps } from './run-props.ts';
import { Time } from './Time.tsx';

const MOST_NAMED = 3;
const MOST_TERMS = 8;

export function Equations({ source, problem, outcome, survey }: RunProps) {
  const task = useTask(explainer, 'equations', [source, survey.cycles]);
  if (!task.value) return <TaskStatus task={task} doing="Writing the equations" />;
  const { shown, count, determinate } = task.value;
  const time = (object: number) => <Time problem={problem} object={object} />;

  function term(object: number, { agents, after, marginal }: Term) {
    const end = marginal ? time(object) : 1;
    const many = agents.length > 1;
    return (
      <span className="term">
        <span>
          {many && agents.length}
          {after !== null ? (
            <>
              ({end} − {time(after)})
            </>
          ) : (
            (marginal || !many) && end
          )}
        </span>
        <span className="owners">
          {agents.length > MOST_NAMED
            ? `${agents.length} agents`
            : agents.map((agent) => <AgentName key={agent} problem={problem} agent={agent} />)}
        </span>
      </span>
    );
  }

  return (
    <section>
      <h3>{outcome.terminates ? 'Why this outcome' : 'Why this limit'}</h3>
      {count === 0 ? (
        <p>
          No object runs out at a time <i>t</i> between 0 and 1, so every share is 0 or 1.
        </p>
      ) : (
        <p>
          An object runs out at time <i>t</i>, and each agent starts where her last object ended.
        </p>
      )}
      <div className="equations">
        {shown.map(({ object, terms }) => (
          <Fragment key={object}>
            <span>
              <ObjectName problem={problem} object={object} /> is full:
            </span>
            <span className="formula">
              {terms.slice(0, MOST_TERMS).map((one, index) => (
                <Fragment key={index}>
                  {index > 0 && ' + '}
                  {term(object, one)}
                </Fragment>
              ))}
              {terms.length > MOST_TERMS && ` + ${terms.length - MOST_TERMS} more terms`} ={' '}
              {problem.objects[object].capacity}
            </span>
          </Fragment>
        ))}
        {count > 0 && <span>Solution:</span>}
        <span className="formula solution">
          {shown.map(({ object, time: value }) => (
            <span key={object}>
              {time(object)} = <Num value={value} />
            </span>
          ))}
        </span>
      </div>
      {count > shown.length && (
        <p className="muted">
          These are {shown.length} of {count} equations.
        </p>
      )}
      {!determinate && (
        <p>
          The equations have other solutions too. With later times than these, another agent would
          claim a share, which here is exactly 0.
        </p>
      )}
    </section>
  );
}
