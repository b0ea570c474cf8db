import { type PointerEvent, useState } from 'react';
import type { SendQuestion } from '../../core/exercise/question.ts';
import { range } from '../../core/lists.ts';
import { OUTSIDE } from '../../core/problem.ts';
import type { Geometry } from '../../figure/marks.ts';
import { agentColour } from '../../figure/palette.ts';
import { objectName } from '../../wording/sentence.ts';
import { boxOf } from './box.ts';
import { type Answering, FORM, PROMPT } from './entries.ts';

/** Every row as a radio button, and the rejected piece, which can be dragged to one. */
export function Destinations({
  geometry,
  ...props
}: Answering<SendQuestion> & { geometry: Geometry }) {
  const { problem, question, entries, isClosed } = props;
  const { piece } = question;
  const [draggedTo, setDraggedTo] = useState<number | null>(null);
  if (isClosed) return null;
  const rows = [...range(question.objects), OUTSIDE].flatMap((object) => {
    const row = geometry.row(object);
    return row ? { object, ...row } : [];
  });
  const chosen = rows.find(({ object }) => entries[0] === String(object));
  const box = boxOf(geometry, piece, 'right');
  const start = box.top + box.height / 2;
  const end =
    draggedTo ?? (chosen && chosen.object !== piece.object ? chosen.y + chosen.height / 2 : start);

  function drag({ currentTarget, clientY, pointerId }: PointerEvent<HTMLElement>) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const y = clientY - currentTarget.offsetParent!.getBoundingClientRect().top;
    const row = rows.find((row) => row.y <= y && y < row.y + row.height);
    if (!row) return;
    setDraggedTo(y);
    props.onChange([row.object === piece.object ? '' : String(row.object)]);
  }

  return (
    <div role="radiogroup" aria-labelledby={PROMPT}>
      {rows.map(({ object, y, height }, at) => (
        <input
          key={object}
          type="radio"
          name="destination"
          className="destination"
          style={{ top: y, height, width: geometry.width }}
          form={FORM}
          aria-label={objectName(problem, object)}
          autoFocus={props.takesFocus && at === 0}
          checked={object === chosen?.object}
          onChange={() => props.onChange([String(object)])}
        />
      ))}
      <span
        className="trail"
        style={{
          left: box.left + box.width / 2,
          top: Math.min(start, end),
          height: Math.abs(end - start),
        }}
      />
      <span
        className={draggedTo === null ? 'carried' : 'carried dragged'}
        style={{
          ...box,
          translate: `0 ${end - start}px`,
          background: end === start ? undefined : agentColour(piece.agent),
        }}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={drag}
        onLostPointerCapture={() => setDraggedTo(null)}
      />
    </div>
  );
}
