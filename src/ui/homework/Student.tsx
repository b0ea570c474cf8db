import { type SubmitEvent, useState } from 'react';
import { nameKey } from '../../core/exercise/kinds.ts';
import { type Assignment, LONGEST } from '../../formats/homework/codes.ts';
import { MARKING_RULE, NOT_AN_EXAM } from '../../wording/exercise/marks.ts';
import { useTask } from '../../state/task.ts';
import { examiner } from '../../state/workers.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Sheet, homeworkTitle } from './Sheet.tsx';
import { readStudent, saveStudent } from './stored.ts';
import { Working } from './Working.tsx';

/** An assignment as a student sees it: her name first, then her questions. */
export function Student({ assignment }: { assignment: Assignment }) {
  const [name, setName] = useState(() => readStudent(assignment));
  const task = useTask(examiner, 'paper', name ? [assignment, name] : null);

  function become(student: string) {
    saveStudent(assignment, student);
    setName(student);
  }

  function start(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget).get('name'));
    if (nameKey(typed)) become(typed.replace(/\s+/g, ' ').trim());
  }

  if (task.value) {
    return <Working {...{ assignment, name }} paper={task.value} onLeave={() => become('')} />;
  }
  return (
    <Sheet title={homeworkTitle(assignment)}>
      <form className="notice" onSubmit={start}>
        <h2>Run deferred consumption yourself</h2>
        <p>
          You answer on the picture, one question at a time, and each answer is checked at once. A
          wrong one gets a hint and one more try. {MARKING_RULE}
        </p>
        <div className="row name">
          <label>
            Your name
            <input
              name="name"
              required
              pattern=".*\S.*"
              maxLength={LONGEST.name}
              autoComplete="name"
              defaultValue={name}
              aria-describedby="name-use"
            />
          </label>
          <button type="submit" className="primary">
            Start
          </button>
        </div>
        <TaskStatus task={task} doing="Making your problem" />
        <p id="name-use" className="muted">
          {'kind' in assignment && 'Your problem is made from your name. '}
          Write it as your lecturer knows it. Your work is kept in this browser under that name, so
          you can stop and come back. Nothing is sent anywhere: at the end you get a link to hand
          in.
        </p>
        <p className="muted">{NOT_AN_EXAM}</p>
        <p>
          New to this?{' '}
          <a href="#lesson-why" target="_blank">
            Take the course first
          </a>
          .
        </p>
      </form>
    </Sheet>
  );
}
