import { typeNote } from '../../state/editing.ts';
import type { Frame } from '../../state/run.ts';
import { useSession } from '../../state/session.ts';
import { placeName } from './Narration.tsx';

/** The lecturer's note on the step, or a box to write it in. */
export function Note({ frame, writing }: { frame: Frame; writing: boolean }) {
  const key = frame.step ? String(frame.step.number) : 'outcome';
  const note = useSession((session) => session.notes[key]);
  if (writing) {
    return (
      <textarea
        className="note"
        aria-label={`Note for ${placeName(frame)}`}
        placeholder={`A note for ${placeName(frame)}. The link carries it.`}
        rows={2}
        autoFocus
        value={note ?? ''}
        onChange={({ target }) => typeNote(key, target.value)}
      />
    );
  }
  return (
    note && (
      <p className="note callout" role="note" aria-live="polite" tabIndex={0}>
        {note}
      </p>
    )
  );
}
