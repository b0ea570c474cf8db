import {
  type MouseEvent,
  type ReactNode,
  type SubmitEvent,
  useEffect,
  useRef,
  useState,
} from 'react';
import { type Tries, verdictOf } from '../../core/exercise/marking.ts';
import { type Answer, ENDINGS, type Question, isSame } from '../../core/exercise/question.ts';
import { hintFor } from '../../wording/exercise/hints.ts';
import { endingName, promptOf } from '../../wording/exercise/prompts.ts';
import { workedAnswer } from '../../wording/exercise/worked.ts';
import { Prose } from '../common/Prose.tsx';
import { NumberBlank } from './Blanks.tsx';
import { type Answering, FORM, PROMPT, blankEntries, readEntries } from './entries.ts';

/** The way on from a question that is closed. */
export interface Onward {
  label: string;
  go(): void;
}

interface Props extends Answering<Question> {
  tries: Tries;
  onTry(answer: Answer): void;
  onward?: Onward;
  /** Blanks that have no room beside the picture. */
  children?: ReactNode;
}

const LEADS = {
  open: 'Not yet.',
  'first-try': 'Right.',
  'second-try': 'Right.',
  missed: 'Here is the answer.',
};

/** The second click of a double click would pass over what the first one brought up. */
function once(event: MouseEvent) {
  if (event.detail < 2 || (event.nativeEvent as PointerEvent).pointerType === 'touch') return;
  event.preventDefault();
  event.stopPropagation();
}

/** The question, what is said of each try, and the one button that checks and then moves on. */
export function Card({ tries, onTry, onward, children, ...answering }: Props) {
  const { problem, question, entries, isClosed } = answering;
  const [refused, refuse] = useState<{ entries: string; why: string }>();
  const verdict = verdictOf(question, tries);
  const { asks, how } = promptOf(question);

  // The control that had the focus may go when the question closes.
  const form = useRef<HTMLFormElement>(null);
  const hasTried = useRef(false);
  useEffect(() => {
    if (!isClosed || !hasTried.current) return;
    (form.current!.querySelector<HTMLElement>('.primary') ?? form.current!).focus({
      preventScroll: true,
    });
  }, [isClosed]);

  function attempt(answer: Answer | string) {
    const isRepeat = typeof answer !== 'string' && tries.some((x) => isSame(x, answer));
    if (isRepeat) return refuse({ entries: `${entries}`, why: 'Change your answer first.' });
    if (typeof answer === 'string') return refuse({ entries: `${entries}`, why: answer });
    hasTried.current = true;
    refuse(undefined);
    onTry(answer);
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (isClosed) onward?.go();
    else attempt(readEntries(question, entries));
  }

  const said = isClosed ? workedAnswer(question) : tries[0] ? hintFor(question, tries[0]) : how;
  return (
    <form
      data-part="question"
      ref={form}
      id={FORM}
      className="exercise"
      aria-label="Question"
      tabIndex={-1}
      onSubmit={submit}
    >
      <div className="exercise-words">
        <h3 id={PROMPT}>
          <Prose problem={problem} sentence={asks} />
        </h3>
        <p role="status" className={tries.length > 0 ? verdict : 'how'}>
          {tries.length > 0 && <b className="lead">{LEADS[verdict]} </b>}
          <Prose problem={problem} sentence={said} />
          {refused?.entries === `${entries}` && <b className="lacking"> {refused.why}</b>}
        </p>
      </div>
      {children}
      {question.kind === 'ending' && <Endings {...answering} />}
      <div className="exercise-actions" onClickCapture={once}>
        {question.kind === 'cutoff' && !isClosed && (
          <label>
            Time&ensp;
            <NumberBlank {...answering} takesFocus={false} at={0} label="Time" />
          </label>
        )}
        {question.kind === 'losers' && !isClosed && (
          <button type="button" onClick={() => attempt(blankEntries(question))}>
            None
          </button>
        )}
        {!isClosed && tries.length > 0 && (
          <button type="button" onClick={() => attempt([])}>
            Show me
          </button>
        )}
        {(!isClosed || onward) && (
          <button type="submit" className="primary">
            {isClosed ? onward!.label : 'Check'}
          </button>
        )}
      </div>
    </form>
  );
}

function Endings({ question, entries, isClosed, takesFocus, onChange }: Answering<Question>) {
  return (
    <div className="row endings" role="radiogroup" aria-labelledby={PROMPT}>
      {ENDINGS.map((ending, at) => (
        <label key={ending}>
          <input
            type="radio"
            name="ending"
            autoFocus={takesFocus && at === 0}
            disabled={isClosed}
            checked={entries[0] === ending}
            onChange={() => onChange([ending])}
          />
          {endingName(ending, question.step)}
        </label>
      ))}
    </div>
  );
}
