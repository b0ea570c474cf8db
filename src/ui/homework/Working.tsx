import { useEffect, useState } from 'react';
import { type Tries, verdictOf } from '../../core/exercise/marking.ts';
import type { Question } from '../../core/exercise/question.ts';
import type { Assignment } from '../../formats/homework/codes.ts';
import type { Paper } from '../../formats/homework/paper.ts';
import { QuestionStage } from '../exercise/QuestionStage.tsx';
import { HandingIn } from './HandingIn.tsx';
import { Sheet, homeworkTitle } from './Sheet.tsx';
import { type Attempt, attemptKey, readAttempt, saveAttempt } from './stored.ts';

interface Props {
  assignment: Assignment;
  name: string;
  paper: Paper;
  /** She is not the student named. */
  onLeave(): void;
}

/** The place of the first question that is still open, or their number if none is. */
const firstOpen = (questions: Question[], work: Tries[]): number =>
  work.filter((tries, at) => verdictOf(questions[at], tries) !== 'open').length;

/** A student at her questions. Every change is saved, and other tabs of hers follow it. */
export function Working({ assignment, name, paper, onLeave }: Props) {
  const { problem, questions, steps, outcome } = paper;
  const key = attemptKey(assignment, name);
  const [{ work, entries }, setAttempt] = useState(() => readAttempt(key, questions));
  const [isSaved, setIsSaved] = useState(true);
  // A question stays on view, with its worked answer, until she moves on.
  const [shown, show] = useState(() => firstOpen(questions, work));
  const [hasBegun, setHasBegun] = useState(false);
  const [isHandingIn, setIsHandingIn] = useState(false);

  useEffect(() => {
    const follow = (event: StorageEvent) =>
      event.key === key && event.newValue && setAttempt(readAttempt(key, questions));
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [key, questions]);

  function keep(attempt: Attempt) {
    setAttempt(attempt);
    setIsSaved(saveAttempt(key, attempt));
  }

  const open = firstOpen(questions, work);
  const at = Math.min(shown, open);
  const question = questions[at];
  const tries = work[at] ?? [];
  const isAnswering = question && !isHandingIn;
  const actions = (
    <>
      <button
        type="button"
        className="quiet student"
        title="Not you? Change the name"
        onClick={onLeave}
      >
        <bdi>{name}</bdi> <span className="muted">Not you?</span>
      </button>
      {question && (
        <button type="button" onClick={() => setIsHandingIn(!isHandingIn)}>
          {isHandingIn ? 'Back to the questions' : 'Hand in'}
        </button>
      )}
    </>
  );

  function go() {
    setHasBegun(true);
    show(open);
  }

  return (
    <Sheet title={homeworkTitle(assignment)} actions={actions}>
      {!isSaved && (
        <p className="callout alert banner" role="alert">
          This browser is not saving your work. Hand it in before you reload or close the page.
        </p>
      )}
      {isAnswering ? (
        <div className="steps">
          <QuestionStage
            {...{ problem, question, outcome, tries }}
            id={String(at)}
            step={steps[question.step - 1]}
            entries={entries?.length === question.answer.length ? entries : undefined}
            onChange={(entries) => keep({ work, entries })}
            onTry={(answer) => keep({ work: [...work.slice(0, at), [...tries, answer]] })}
            onward={{ label: open < questions.length ? 'Next question' : 'Finish', go }}
            takesFocus={hasBegun}
            progress={
              <p className="tally muted">
                Question {at + 1} of {questions.length}
              </p>
            }
          />
        </div>
      ) : (
        <HandingIn handIn={{ assignment, name, work }} paper={paper} />
      )}
    </Sheet>
  );
}
