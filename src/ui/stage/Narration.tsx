import { lazy, useState } from 'react';
import { narrate, narrateOutcome } from '../../wording/narration.ts';
import { type Sentence, plainText, say } from '../../wording/sentence.ts';
import { typeNote } from '../../state/editing.ts';
import { type Frame, useRun } from '../../state/run.ts';
import { useSession } from '../../state/session.ts';
import { hidesEditor, useFlag, useSettings } from '../../state/settings.ts';
import { Legend } from '../bars/Legend.tsx';
import { Boundary } from '../common/Boundary.tsx';
import { Icon } from '../common/Icon.tsx';
import { Prose } from '../common/Prose.tsx';

const Question = lazy(() => import('../predict/Question.tsx'));

const KEYS = ['new', 'held', 'rejected', 'cut-off', 'tie'] as const;
const WITH_LIMIT = [...KEYS, 'limit'] as const;

function closing({ step, beat, survey, outcome }: Frame): Sentence[] {
  if (beat !== 'choose' || !survey?.cycles.some(({ closesAt }) => closesAt === step.number))
    return [];
  return [
    say`This closes a rejection cycle. The run ${outcome?.terminates ? 'still ends' : 'never ends'}.`,
  ];
}

/** What stands under the bars: the legend, the reasons, a question and the lecturer's note. */
export function Narration({ frame, hasLimit }: { frame: Frame; hasLimit: boolean }) {
  const { problem, step } = frame;
  const length = useRun((run) => run.length);
  const [predicting, setPredicting] = useFlag('predict');
  const canWrite = !useSettings(hidesEditor);
  const noteKey = step ? String(step.number) : 'outcome';
  const note = useSession((session) => session.notes[noteKey]);
  const [writing, setWriting] = useState(false);
  const sentences = frame.step
    ? [...narrate(problem, frame.step, frame.beat, frame.procedure), ...closing(frame)]
    : narrateOutcome(frame.outcome, length);
  const place = step ? `step ${step.number}` : 'the outcome';

  return (
    <>
      <div className="row caption small">
        <Legend keys={hasLimit ? WITH_LIMIT : KEYS} />
        <button
          type="button"
          className="quiet push"
          aria-pressed={predicting}
          onClick={() => setPredicting(!predicting)}
        >
          <Icon name="question" />
          Predict
        </button>
        {canWrite && (
          <button
            type="button"
            className="quiet"
            aria-pressed={writing}
            onClick={() => setWriting(!writing)}
          >
            <Icon name="note" />
            Note
          </button>
        )}
      </div>
      <section
        className={predicting || writing || note ? 'narration short' : 'narration'}
        aria-label="Narration"
        tabIndex={0}
      >
        {sentences.map((sentence, index) => (
          <p key={index}>
            <Prose problem={problem} sentence={sentence} />
          </p>
        ))}
      </section>
      <p className="visually-hidden" aria-live="polite" aria-atomic>
        At {place}: {sentences.map((sentence) => plainText(problem, sentence)).join(' ')} {note}
      </p>
      {predicting && frame.step && (
        <Boundary>
          <Question
            key={`${place} ${frame.beat}`}
            problem={problem}
            step={frame.step}
            beat={frame.beat}
            procedure={frame.procedure}
          />
        </Boundary>
      )}
      {writing && canWrite ? (
        <textarea
          className="note"
          aria-label={`Note for ${place}`}
          placeholder={`A note for ${place}. The link carries it.`}
          rows={2}
          autoFocus
          value={note ?? ''}
          onChange={({ target }) => typeNote(noteKey, target.value)}
        />
      ) : (
        note && (
          <p className="note callout" role="note" tabIndex={0}>
            {note}
          </p>
        )
      )}
    </>
  );
}
