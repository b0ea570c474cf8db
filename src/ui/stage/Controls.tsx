import { useEffect, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { BEAT_TITLES } from '../../wording/narration.ts';
import { type Cursor, LAST_STEP, cursorOf, moveTo, spanAround } from '../../state/cursor.ts';
import { useRun } from '../../state/run.ts';
import { useSettings, useShows } from '../../state/settings.ts';
import {
  goToOutcome,
  goToStart,
  neighbourOf,
  next,
  previous,
  togglePlay,
  usePlayback,
} from '../../state/stepping.ts';
import { Icon } from '../common/Icon.tsx';
import { hasModifier, isFree, remoteDirection } from '../common/keyboard.ts';
import './playback.css';

const KEYS: Record<string, () => void> = {
  ArrowRight: next,
  ArrowLeft: previous,
  Home: goToStart,
  End: goToOutcome,
};

function onKeyDown(event: KeyboardEvent) {
  const direction = remoteDirection(event);
  const action = direction ? (direction > 0 ? next : previous) : KEYS[event.key];
  if (!action || !isFree(event) || hasModifier(event)) return;
  event.preventDefault();
  action();
}

/** Milliseconds for each beat at normal speed. */
const BEAT = 2000;
const SPEEDS = [0.5, 1, 2, 4, 16];

export function Controls() {
  const cursor = useSettings(useShallow(cursorOf));
  const { playing, speed } = usePlayback();
  const frame = useRun((run) => run.frame);
  const object = useSettings((settings) => settings.object);
  const isLast = (side: 1 | -1) => !frame || neighbourOf(frame, object, side) === undefined;
  const atStart = cursor.step === 1 && cursor.beat === 'propose' && isLast(-1);
  const atOutcome = cursor.beat === 'outcome';

  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => {
      removeEventListener('keydown', onKeyDown);
      usePlayback.setState({ playing: false });
    };
  }, []);

  // Each beat is timed from when it is shown, so play never runs ahead of the worker.
  const shown = frame?.step?.number === cursor.step && frame.beat === cursor.beat;
  useEffect(() => {
    if (!playing || !shown) return undefined;
    const timer = setTimeout(next, BEAT / speed);
    return () => clearTimeout(timer);
  }, [playing, speed, shown, cursor, object]);

  // aria-disabled, since a disabled button would drop the keyboard's focus.
  return (
    <div className="controls" role="group" aria-label="Playback">
      <button type="button" aria-disabled={atStart} onClick={previous}>
        <Icon name="previous" />
        <span className="optional">Previous</span>
      </button>
      <button type="button" className="play" onClick={togglePlay}>
        <Icon name={playing ? 'pause' : 'play'} />
        <span className="optional">{playing ? 'Pause' : 'Play'}</span>
      </button>
      <button
        type="button"
        className="primary next"
        aria-disabled={atOutcome && isLast(1)}
        onClick={next}
      >
        Next
        <Icon name="next" />
      </button>
      <Scrubber cursor={cursor} />
      <select
        aria-label="Speed"
        title="Speed"
        value={speed}
        onChange={({ target }) => usePlayback.setState({ speed: Number(target.value) })}
      >
        {SPEEDS.map((option) => (
          <option key={option} value={option}>
            {option}×
          </option>
        ))}
      </select>
      <button type="button" aria-disabled={atOutcome} onClick={goToOutcome}>
        <span className="outcome">Go to outcome</span>
        <Icon name="end" />
      </button>
    </div>
  );
}

function Scrubber({ cursor: { step, beat } }: { cursor: Cursor }) {
  const hasEnding = useShows('ending');
  const length = useRun((run) => (hasEnding ? run.length : null));
  const endless = useRun((run) => hasEnding && run.outcome.value?.terminates === false);
  // The span holds still under the pointer, and the box may be empty while it is typed in.
  const [heldSpan, holdSpan] = useState<number | null>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const span = heldSpan ?? length ?? spanAround(step);
  const position = beat === 'outcome' ? 2 * span : 2 * (step - 1) + Number(beat === 'choose');

  function slide(to: number) {
    if (to === 2 * span) goToOutcome();
    else moveTo({ step: Math.floor(to / 2) + 1, beat: to % 2 ? 'choose' : 'propose' });
  }

  function type(text: string) {
    setTyped(text);
    if (text) moveTo(cursorOf({ step: text }));
  }

  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label="Position in the run"
        aria-valuetext={beat === 'outcome' ? 'Outcome' : `Step ${step}, ${BEAT_TITLES[beat]}`}
        max={2 * span}
        value={position}
        onChange={({ target }) => slide(Number(target.value))}
        onPointerDown={() => holdSpan(span)}
        onPointerUp={() => holdSpan(null)}
        onPointerCancel={() => holdSpan(null)}
      />
      <label>
        Step
        <input
          inputMode="numeric"
          title={`Go to a step, up to ${length ?? LAST_STEP}`}
          value={typed ?? (beat === 'outcome' ? (length ?? (endless ? '∞' : '')) : step)}
          onChange={({ target }) => type(target.value.replace(/\D/g, ''))}
          onFocus={({ target }) => target.select()}
          onBlur={() => setTyped(null)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
      </label>
      <span className="muted total">{length ? `of ${length}` : endless && 'of ∞'}</span>
    </div>
  );
}
