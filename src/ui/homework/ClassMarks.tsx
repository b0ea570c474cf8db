import { useState } from 'react';
import { range } from '../../core/lists.ts';
import {
  type Markbook,
  type MarkedHandIn,
  commonestMistakes,
  firstTriesByKind,
  mostQuestions,
} from '../../formats/homework/mark-class.ts';
import { marksCsv } from '../../formats/homework/marks-csv.ts';
import { MISTAKES } from '../../wording/exercise/hints.ts';
import { KIND_NAMES, QUESTION_NAMES, marksText } from '../../wording/exercise/marks.ts';
import { useTask } from '../../state/task.ts';
import { examiner } from '../../state/workers.ts';
import { Dialog } from '../common/Dialog.tsx';
import { download } from '../common/download.ts';
import { Icon } from '../common/Icon.tsx';
import { WholeProblem } from '../common/ProblemStrip.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Answers, VerdictSign } from './Answers.tsx';
import { homeworkTitle } from './Sheet.tsx';

const MOST_MISTAKES = 7;

/** One assignment's marks: where the class went wrong, and a table by student and question. */
export function ClassMarks({ book }: { book: Markbook }) {
  const { assignment, students } = book;
  const [opened, open] = useState<MarkedHandIn>();
  const title = homeworkTitle(assignment);
  const columns = range(mostQuestions(book));
  const mistakes = commonestMistakes(book).slice(0, MOST_MISTAKES);
  return (
    <section className="stack marks" aria-label={title}>
      <div className="row">
        <h2>
          {title}{' '}
          <span className="muted">
            · {students.length === 1 ? '1 student' : `${students.length} students`}
            {'kind' in assignment && ` · ${KIND_NAMES[assignment.kind]}`}
          </span>
        </h2>
        <button
          type="button"
          className="primary push"
          onClick={() => download(`${title} marks`, 'csv', marksCsv(book))}
        >
          <Icon name="save" />
          Download CSV
        </button>
      </div>
      <div className="tallies">
        <Tally
          caption="Commonest mistakes, by the students who made them"
          rows={mistakes.map(([mistake, count]) => [
            MISTAKES[mistake].name,
            count,
            students.length,
          ])}
        />
        <Tally
          caption="Right at the first try, of the questions tried"
          rows={firstTriesByKind(book).map(([kind, ...counts]) => [
            QUESTION_NAMES[kind],
            ...counts,
          ])}
        />
      </div>
      <p className="muted small">
        {'kind' in assignment && 'Each student has her own problem, so her questions are her own. '}
        A tick is right at the first try, ½ at the second, a cross is missed and a dash unfinished.
        Press a name to see the answers.
      </p>
      <div className="marks-scroller" role="group" aria-label="Marks" tabIndex={0}>
        <table className="plain" aria-label="Marks by student and question">
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">Marks</th>
              {columns.map((at) => (
                <th key={at} scope="col">
                  {'text' in assignment && (
                    <span className="kind">{QUESTION_NAMES[students[0].kinds[at]]} </span>
                  )}
                  {at + 1}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {students.map((student) => (
              <tr key={student.name}>
                <th scope="row">
                  <button type="button" className="quiet" onClick={() => open(student)}>
                    <bdi>{student.name}</bdi>
                  </button>
                </th>
                <td>
                  <b>{marksText(student.marks)}</b> of {student.results.length}
                </td>
                {student.results.map(({ verdict }, at) => (
                  <td key={at} title={QUESTION_NAMES[student.kinds[at]]}>
                    <VerdictSign verdict={verdict} />
                  </td>
                ))}
                {columns.slice(student.results.length).map((at) => (
                  <td key={at} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {opened && <OneStudent student={opened} onClose={() => open(undefined)} />}
    </section>
  );
}

type Count = [name: string, count: number, outOf: number];

function Tally({ caption, rows }: { caption: string; rows: Count[] }) {
  if (rows.length === 0) return null;
  return (
    <table>
      <caption>{caption}</caption>
      <tbody>
        {rows.map(([name, count, outOf]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>
              <span className="meter" style={{ backgroundSize: `${(100 * count) / outOf}%` }} />
              {count} of {outOf}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function OneStudent({ student, onClose }: { student: MarkedHandIn; onClose(): void }) {
  const task = useTask(examiner, 'paper', [student.assignment, student.name]);
  return (
    <Dialog title={<bdi>{student.name}</bdi>} onClose={onClose} wide>
      <TaskStatus task={task} doing="Making the problem" />
      {task.value && (
        <div className="stack" role="group" aria-label="Answers" tabIndex={0}>
          <WholeProblem problem={task.value.problem} />
          <Answers paper={task.value} work={student.work} />
        </div>
      )}
    </Dialog>
  );
}
