import { Fragment } from 'react';
import type { Term } from '../../core/explain/equations.ts';
import { useTask } from '../../state/task.ts';
import { explainer } from '../../state/workers.ts';
import { METHOD, NO_EQUATIONS, OTHER_SOLUTIONS, tellTerm } from '../../wording/why/equations.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Num } from '../common/Num.tsx';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Paragraphs } from './Paragraphs.tsx';
import type { RunProps } from './run-props.ts';
import { Time } from './Time.tsx';

const MOST_NAMED = 4;
const MOST_TERMS = 8;

/** How the outcome's equations are written, the equations themselves, and their solution. */
export function Equations({
  source,
  problem,
  survey,
  isEndless,
}: RunProps & { isEndless: boolean }) {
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
      <h3>{isEndless ? 'Why this limit' : 'Why this outcome'}</h3>
      {count === 0 ? (
        <Paragraphs problem={problem} sentences={[NO_EQUATIONS]} />
      ) : (
        <ol className="method">
          {METHOD.map(([move, rule], index) => (
            <li key={move}>
              <b>{move}</b>{' '}
              {rule.split(/\bt\b/).flatMap((words, k) => (k ? [<i key={k}>t</i>, words] : words))}{' '}
              {index === 1 && <Prose problem={problem} sentence={tellTerm(shown)} />}
            </li>
          ))}
        </ol>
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
      {!determinate && <Paragraphs problem={problem} sentences={[OTHER_SOLUTIONS]} />}
    </section>
  );
}
