import { narrateFrame } from '../../wording/narration.ts';
import { plainText } from '../../wording/sentence.ts';
import { type Frame, useRun } from '../../state/run.ts';
import { changeSettings, useShows } from '../../state/settings.ts';
import { Prose } from '../common/Prose.tsx';

export const placeName = ({ step }: Frame): string =>
  step ? `step ${step.number}` : 'the outcome';

/** What happens in the beat, or at the one object in `focus`, and why. */
export function Narration({ frame, focus }: { frame: Frame; focus?: number }) {
  const { problem } = frame;
  const length = useRun((run) => run.length);
  const canStep = useShows('playback');
  const showsEnding = useShows('ending');
  const { passages, whole, closing, isBusy } = narrateFrame(frame, { length, showsEnding });
  const index = passages.findIndex(({ object }) => object === focus);
  const isLast = index === passages.length - 1;
  const sentences = index < 0 ? whole : [passages[index].sentence, ...(isLast ? closing : [])];

  return (
    <>
      <section className="narration" aria-label="Narration" tabIndex={-1}>
        {canStep && (isBusy || index >= 0) && (
          <button
            type="button"
            className="by-object"
            onClick={() => changeSettings({ object: index < 0 ? '1' : null })}
          >
            {index < 0 ? 'One object at a time' : `${index + 1} of ${passages.length} · Show all`}
          </button>
        )}
        {sentences.map((sentence, key) => (
          <p key={key}>
            <Prose problem={problem} sentence={sentence} />
          </p>
        ))}
      </section>
      <p className="visually-hidden" aria-live="polite" aria-atomic>
        At {placeName(frame)}: {sentences.map((sentence) => plainText(problem, sentence)).join(' ')}
      </p>
    </>
  );
}
