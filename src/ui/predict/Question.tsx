import { type SubmitEvent, useMemo, useState } from 'react';
import type { Procedure } from '../../core/dc/procedure.ts';
import type { Step } from '../../core/dc/step.ts';
import type { Problem } from '../../core/problem.ts';
import type { Beat } from '../../wording/narration.ts';
import { parseNumber } from '../../wording/numbers.ts';
import { type Question as Asked, questionsAfter } from '../../wording/questions.ts';
import { type Sentence, say } from '../../wording/sentence.ts';
import { next } from '../../state/stepping.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Prose } from '../common/Prose.tsx';
import './predict.css';

interface Props {
  problem: Problem;
  step: Step;
  beat: Beat;
  procedure: Procedure;
}

type Verdict = { kind: 'right' | 'wrong' | 'unread'; sentence: Sentence };

function judge(question: Asked, answers: string[]): Verdict {
  const { reason } = question;
  if (question.kind === 'time') {
    const guess = parseNumber(answers[0]);
    if (!guess) return { kind: 'unread', sentence: say`Write a time as 3/4, 0.75 or 75%.` };
    if (guess.equals(question.answer)) return { kind: 'right', sentence: reason };
    return { kind: 'wrong', sentence: say`${question.whyNot(guess)} ${reason}` };
  }
  if (question.kind === 'object' && answers.length === 0) {
    return { kind: 'unread', sentence: say`Choose one first.` };
  }
  const isRight =
    answers.length === question.answer.length &&
    answers.every((x) => question.answer.includes(Number(x)));
  return { kind: isRight ? 'right' : 'wrong', sentence: reason };
}

/** Asks about the next beat before it is shown. */
export default function Question({ problem, step, beat, procedure }: Props) {
  const questions = useMemo(
    () => questionsAfter(problem, step, beat, procedure),
    [problem, step, beat, procedure],
  );
  const [index, setIndex] = useState(0);
  const [verdict, setVerdict] = useState<Verdict | null>(null);
  const question = questions[index];
  if (!question) return <p className="question muted">There is nothing to predict here. Go on.</p>;
  const answered = verdict !== null && verdict.kind !== 'unread';
  const isLast = index === questions.length - 1;

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (!answered) {
      setVerdict(judge(question, new FormData(event.currentTarget).getAll('answer').map(String)));
    } else if (isLast) {
      // This form is about to go, and the keyboard's focus should not go with it.
      event.currentTarget.closest('section')?.querySelector<HTMLElement>('.narration')?.focus();
      next();
    } else {
      setIndex(index + 1);
      setVerdict(null);
    }
  }

  const nameOf = (option: number) =>
    question.kind === 'agents' ? (
      <AgentName problem={problem} agent={option} />
    ) : (
      <ObjectName problem={problem} object={option} />
    );

  return (
    <form
      className="question"
      aria-label="Prediction"
      onSubmit={submit}
      onChange={() => setVerdict(null)}
    >
      <div className="row" role="group" aria-labelledby="question-prompt">
        <b id="question-prompt">
          <Prose problem={problem} sentence={question.prompt} />
        </b>
        {question.kind === 'time' ? (
          <input name="answer" aria-label="Your answer" size={7} autoComplete="off" autoFocus />
        ) : (
          question.options.map((option) => (
            <label key={option}>
              <input
                type={question.kind === 'agents' ? 'checkbox' : 'radio'}
                name="answer"
                value={option}
              />
              {nameOf(option)}
            </label>
          ))
        )}
        <button type="submit" className="push">
          {!answered ? 'Check' : isLast ? 'Reveal' : 'One more'}
        </button>
      </div>
      <p role="status" className={verdict?.kind}>
        {answered && <b>{verdict.kind === 'right' ? 'Right. ' : 'Not quite. '}</b>}
        {verdict && <Prose problem={problem} sentence={verdict.sentence} />}
      </p>
    </form>
  );
}
