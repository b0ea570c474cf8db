import { type CSSProperties, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { InputError } from '../../formats/input-error.ts';
import { restoreLastGood, typeText } from '../../state/editing.ts';
import { isLong } from '../../state/long-texts.ts';
import { prefer } from '../../state/preferences.ts';
import { useSession } from '../../state/session.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';

/** The text box, which keeps its caret while `hidden`, and the messages, which always show. */
export function TextEditor({ hidden }: { hidden: boolean }) {
  const ref = useRef<HTMLTextAreaElement>(null);
  const text = useSession((session) => session.text);
  const reading = useSession((session) => session.reading);
  const setAside = useSession((session) => session.setAside);
  const canRestore = useSession((session) => session.source !== '');
  // A browser takes long to lay out a long text, so it waits to be asked for.
  const [asked, setAsked] = useState(false);
  const error = reading.error instanceof InputError ? reading.error : null;
  const place = typeof error?.place === 'object' ? error.place : null;
  const warnings = reading.value?.warnings ?? [];

  function goToError({ line, column }: { line: number; column: number }) {
    flushSync(() => prefer({ asText: true }));
    const box = ref.current!;
    const start = box.value
      .split('\n', line - 1)
      .reduce((sum, { length }) => sum + length + 1, column - 1);
    const word = /^[^>~,:\n]*[^>~,:\s]/.exec(box.value.slice(start, start + 200))?.[0] ?? ' ';
    box.focus();
    box.setSelectionRange(start, start + word.length);
    box.scrollTop = (line - 3) * parseFloat(getComputedStyle(box).lineHeight);
  }

  return (
    <>
      <div className="text-editor" role="tabpanel" aria-label="As text" hidden={hidden}>
        {isLong(text) && !asked && !error ? (
          <button type="button" onClick={() => setAsked(true)}>
            Show {Math.round(text.length / 1000).toLocaleString('en-US')} kB of text
          </button>
        ) : (
          <textarea
            ref={ref}
            id="problem-text"
            aria-label="Problem text"
            aria-invalid={Boolean(error)}
            aria-describedby="problem-text-messages"
            style={{ '--error-line': place?.line ?? -9 } as CSSProperties}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            autoComplete="off"
            value={text}
            // Mending a text that opened with an error must not put the lists in its place.
            onFocus={() => prefer({ asText: true })}
            onChange={({ target }) => {
              // Typing must not make the box vanish, though pasting a whole problem may.
              if (Math.abs(target.value.length - text.length) < 1000)
                setAsked(isLong(target.value));
              typeText(target.value);
            }}
          />
        )}
      </div>
      <div id="problem-text-messages" className="text-messages small" aria-live="polite">
        {error ? (
          <div className="callout alert" role="alert">
            <p>{error.message}</p>
            <div className="row">
              {place && (
                <button type="button" onClick={() => goToError(place)}>
                  Show me
                </button>
              )}
              {canRestore && (
                <button type="button" onClick={restoreLastGood}>
                  Restore last good
                </button>
              )}
            </div>
          </div>
        ) : (
          canRestore && <TaskStatus task={reading} doing="Reading the text" />
        )}
        {warnings.length > 0 && (
          <p className="callout warnings" tabIndex={0}>
            {warnings.join('\n')}
          </p>
        )}
        {setAside !== null && (
          <p className="callout">This is a new draft. “{setAside}” is still under Examples.</p>
        )}
      </div>
    </>
  );
}
