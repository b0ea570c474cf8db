import { useMemo, useState } from 'react';
import type { Exercise } from '../../core/exercise/exercise.ts';
import { MARKS, type Tries, verdictOf } from '../../core/exercise/marking.ts';
import type { Answer, Question } from '../../core/exercise/question.ts';
import { choiceQuestions, sendQuestions } from '../../core/exercise/step-questions.ts';
import { type Fraction, sum } from '../../core/numbers/exact.ts';
import { marksOutOf } from '../../wording/exercise/marks.ts';
import type { Frame } from '../../state/run.ts';
import { isLarge } from '../../state/session.ts';
import { useShows } from '../../state/settings.ts';
import { goToOutcome, next } from '../../state/stepping.ts';
import { useTask } from '../../state/task.ts';
import { examiner } from '../../state/workers.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Note } from '../stage/Note.tsx';
import { Stage } from '../stage/Stage.tsx';
import { PredictButton } from '../stage/Tools.tsx';
import { QuestionStage } from './QuestionStage.tsx';

const CLOSING: Question['kind'][] = ['equations', 'times', 'outcome'];

/** What can be asked about whatever comes after the frame's beat. */
function questionsAt({ problem, procedure, step, beat }: Frame, plan?: Exercise): Question[] {
  const planned = plan?.questions ?? [];
  if (!step) return planned.filter(({ kind }) => CLOSING.includes(kind));
  if (beat === 'propose') return choiceQuestions(problem, step, procedure);
  const ending = planned.filter((x) => x.kind === 'ending' && x.step === step.number);
  return [...sendQuestions(problem, step), ...ending];
}

/** Predict: the run as questions, from wherever the cursor is. */
export default function Predict({ frame }: { frame: Frame }) {
  const { source, problem, procedure, outcome } = frame;
  const planning = useTask(
    examiner,
    'exercise',
    outcome && !isLarge(problem) ? [source, procedure, outcome] : null,
  );
  const plan = planning.value;
  const questions = useMemo(() => questionsAt(frame, plan), [frame, plan]);
  const canMove = useShows('playback');

  const beat = `${frame.step?.number} ${frame.beat}`;
  const [place, setPlace] = useState({ beat, index: 0 });
  if (place.beat !== beat) setPlace({ beat, index: 0 });
  const index = place.beat === beat ? place.index : 0;
  const id = `${beat} ${index}`;
  const [work, setWork] = useState<Record<string, { tries: Tries; marks?: Fraction }>>({});
  const [unchecked, setUnchecked] = useState<{ id: string; entries: Answer }>();
  const [hasBegun, setHasBegun] = useState(false);

  const question = questions[index];
  if (!question) {
    // The outcome must not flash up while its questions are being made.
    const isWaiting = !frame.step && !plan && planning.status !== 'idle';
    if (!isWaiting) return <Stage frame={frame} />;
    return (
      <div className="stage-layout">
        <TaskStatus task={planning} doing="Making the questions" />
      </div>
    );
  }
  const tries = work[id]?.tries ?? [];

  function onTry(answer: Answer) {
    const verdict = verdictOf(question, [...tries, answer]);
    const marks = verdict === 'open' ? undefined : MARKS[verdict];
    setWork({ ...work, [id]: { tries: [...tries, answer], marks } });
  }

  const hasMore = index + 1 < questions.length;
  function go() {
    setHasBegun(true);
    if (hasMore) setPlace({ beat, index: index + 1 });
    else if (question.kind === 'ending') goToOutcome();
    else next();
  }
  // Until the plan is made, it is not known whether this beat ends with the question on the ending.
  const isPlanned = frame.beat === 'propose' || planning.status !== 'running';
  const goesOn = hasMore || (canMove && frame.step && isPlanned);
  const earned = Object.values(work).flatMap(({ marks }) => marks ?? []);
  const remarks = [
    procedure !== 'dc' && 'Probabilistic Boston: acceptance is final',
    canMove && earned.length > 0 && marksOutOf(sum(earned), earned.length),
  ];

  return (
    <QuestionStage
      {...{ problem, question, outcome, id, tries, onTry }}
      step={frame.step ?? plan!.steps[question.step - 1]}
      entries={unchecked?.id === id ? unchecked.entries : undefined}
      onChange={(entries) => setUnchecked({ id, entries })}
      onward={goesOn ? { label: 'Next question', go } : undefined}
      takesFocus={hasBegun}
      progress={<p className="tally muted">{remarks.filter(Boolean).join(' · ')}</p>}
      tools={
        <span className="tools">
          <PredictButton />
        </span>
      }
    >
      <Note frame={frame} writing={false} />
    </QuestionStage>
  );
}
