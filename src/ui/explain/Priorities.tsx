import type { Problem } from '../../core/problem.ts';
import { useTask } from '../../state/task.ts';
import { explainer } from '../../state/workers.ts';
import { type Finding, tellAcyclicity, tellTies } from '../../wording/why/priorities.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Paragraphs } from './Paragraphs.tsx';
import './explain.css';

/** Whether the priorities are acyclic. `isEndless` lets it say that this run never ends. */
export function Acyclicity({ source, problem, isEndless }: ViewProps & { isEndless: boolean }) {
  const task = useTask(explainer, 'priorityCycle', [source]);
  if (!task.value) return <TaskStatus task={task} doing="Searching the priorities" />;
  return <Told problem={problem} {...tellAcyclicity(task.value, isEndless)} />;
}

/** Whether the priorities' ties rule out a strategy-proof and ex-ante fair mechanism. */
export function TieTest({ source, problem }: ViewProps) {
  const task = useTask(explainer, 'ties', [source]);
  if (!task.value) return <TaskStatus task={task} doing="Testing the ties" />;
  return <Told problem={problem} {...tellTies(task.value)} />;
}

function Told({ problem, title, sentences }: Finding & { problem: Problem }) {
  return (
    <section className="priority-test">
      <h3>{title}</h3>
      <Paragraphs problem={problem} sentences={sentences} />
    </section>
  );
}
