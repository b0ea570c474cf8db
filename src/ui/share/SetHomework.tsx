import { useMemo, useState } from 'react';
import { KINDS, type Kind, questionsIn } from '../../core/exercise/kinds.ts';
import { range } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import {
  type Assignment,
  LONGEST,
  MARKING,
  printAssignment,
} from '../../formats/homework/codes.ts';
import { unfitForHomework } from '../../formats/homework/paper.ts';
import { printProblem } from '../../formats/text/print.ts';
import { KIND_NAMES, NOT_AN_EXAM } from '../../wording/exercise/marks.ts';
import { useTask } from '../../state/task.ts';
import { examiner } from '../../state/workers.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { LinkBox, homeworkLink } from './LinkBox.tsx';
import { QrCode } from './QrCode.tsx';

/** Makes the link of an assignment. The same title and problem always give the same one. */
export function SetHomework({ problem }: { problem: Problem }) {
  const unfit = unfitForHomework(problem);
  const [typed, setTyped] = useState('');
  const [kind, setKind] = useState<Kind | null>(unfit ? 'short' : null);
  const [steps, setSteps] = useState<number>();
  const [hasQr, setHasQr] = useState(false);
  // Printed afresh, since the lecturer's comments and notes may hold the answers.
  const own = useMemo(
    () => (unfit ? null : { title: '', text: printProblem(problem) }),
    [problem, unfit],
  );
  const shortened = useMemo(() => own && { ...own, steps }, [own, steps]);
  const worked = (useTask(examiner, 'paper', own && [own, '']).value?.steps.length ?? 1) - 1;
  const paper = useTask(examiner, 'paper', shortened && [shortened, '']);
  const title = typed.trim();
  const assignment: Assignment = kind ? { title, kind } : { ...shortened!, title };
  const link = homeworkLink(printAssignment(assignment));

  const choice = (value: Kind | null, label: string, detail?: string) => (
    <label key={label} className="share-choice">
      <input
        type="radio"
        name="problem"
        disabled={!value && !own}
        checked={kind === value}
        onChange={() => setKind(value)}
      />
      <span>
        {label} <span className="muted">{detail && `· ${detail}`}</span>
      </span>
    </label>
  );

  return (
    <>
      <label className="share-choice">
        Title
        <input
          value={typed}
          maxLength={LONGEST.title}
          placeholder="Homework"
          onChange={({ target }) => setTyped(target.value)}
        />
      </label>
      <div role="radiogroup" aria-label="Problem">
        <h3>The same for everyone</h3>
        {choice(
          null,
          'This problem',
          unfit ?? (paper.value && `${paper.value.questions.length} questions`),
        )}
        {!kind && worked > 1 && (
          <label className="share-choice share-steps">
            Ask about
            <select
              value={steps ?? ''}
              onChange={({ target }) => setSteps(Number(target.value) || undefined)}
            >
              <option value="">{worked} steps</option>
              {range(worked - 1)
                .map((fewer) => worked - 1 - fewer)
                .map((count) => (
                  <option key={count} value={count}>
                    {count === 1 ? 'the first step' : `the first ${count} steps`}
                  </option>
                ))}
            </select>
            and the outcome
          </label>
        )}
        <h3>A problem for each student, made from her name and the title</h3>
        {KINDS.map((x) => choice(x, KIND_NAMES[x], `${questionsIn(x).join(' to ')} questions`))}
      </div>
      {!kind && <TaskStatus task={paper} doing="Making the questions" />}
      {(kind || !paper.error) && (
        <LinkBox label="Assignment link" text={link}>
          <button type="button" aria-expanded={hasQr} onClick={() => setHasQr(!hasQr)}>
            Show its QR code
          </button>
          <a className="button" href={link} target="_blank">
            Try it
          </a>
        </LinkBox>
      )}
      {hasQr && <QrCode text={link} />}
      <p className="muted">
        Students run DC on the picture, and each sends you a link or a small file.{' '}
        <a href={`#homework=${MARKING}`} target="_blank">
          Mark hand-ins
        </a>{' '}
        takes the whole class’s at once. {NOT_AN_EXAM}
      </p>
    </>
  );
}
