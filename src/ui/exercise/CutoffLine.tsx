import type { KeyboardEvent, PointerEvent } from 'react';
import type { CutoffQuestion } from '../../core/exercise/question.ts';
import { nearestStop, stopBeside } from '../../core/exercise/stops.ts';
import { type Fraction, ONE, ZERO, min, toFloat } from '../../core/numbers/exact.ts';
import type { Geometry } from '../../figure/marks.ts';
import { parseNumber, showNumber } from '../../wording/numbers.ts';
import { Icon } from '../common/Icon.tsx';
import { type Answering, FORM, PROMPT } from './entries.ts';

/** The cut-off as a line across the object's lanes. It snaps to exact times as it is dragged. */
export function CutoffLine({
  geometry,
  ...props
}: Answering<CutoffQuestion> & { geometry: Geometry }) {
  const { question, entries, isClosed } = props;
  const { bids, object } = question;
  const row = geometry.row(object);
  if (!row) return null;
  const placed = parseNumber(entries[0]);
  const time = min(placed ?? ZERO, ONE);
  const place = (at: Fraction) => isClosed || props.onChange([at.toFraction()]);

  function drag({ currentTarget, clientX, pointerId }: PointerEvent) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const x = clientX - currentTarget.getBoundingClientRect().left;
    place(nearestStop(bids, geometry.timeAt(x)));
  }

  function grab(event: PointerEvent) {
    event.currentTarget.setPointerCapture(event.pointerId);
    // A finger that comes down beside the line may be about to scroll.
    if (event.pointerType === 'mouse') drag(event);
  }

  function onKeyDown(event: KeyboardEvent<HTMLButtonElement>) {
    const { key } = event;
    if (key === 'Enter') event.currentTarget.form!.requestSubmit();
    else if (key === 'Home' || key === 'End') place(key === 'Home' ? ZERO : ONE);
    else if (!key.startsWith('Arrow')) return;
    else place(stopBeside(bids, time, key === 'ArrowRight' || key === 'ArrowUp' ? 1 : -1));
    event.preventDefault();
  }

  return (
    <div
      className={isClosed ? 'cutoff-track closed' : 'cutoff-track'}
      style={{ top: row.y, height: row.height, width: geometry.width }}
      onPointerDown={grab}
      onPointerMove={drag}
      onPointerUp={drag}
    >
      <button
        type="button"
        role="slider"
        className="cutoff-line"
        style={{ left: placed ? geometry.x(time) : geometry.left + 2.2 * geometry.em }}
        form={FORM}
        aria-label="Cut-off"
        aria-describedby={PROMPT}
        aria-valuemin={0}
        aria-valuemax={1}
        aria-valuenow={toFloat(time)}
        aria-valuetext={placed ? time.toFraction() : 'not placed'}
        aria-readonly={isClosed}
        autoFocus={props.takesFocus}
        onKeyDown={onKeyDown}
      >
        {/* The layout leaves room for it below the object in focus. */}
        <span className={time.equals(ONE) ? 'knob at-end' : 'knob'}>
          {!isClosed && <Icon name="previous" />}
          {placed ? showNumber(time).text : 'drag'}
          {!isClosed && <Icon name="next" />}
        </span>
      </button>
    </div>
  );
}
