import type { Piece } from '../../core/allocation.ts';
import type { LosersQuestion } from '../../core/exercise/question.ts';
import type { Geometry } from '../../figure/marks.ts';
import { pieceLabel } from '../../wording/exercise/prompts.ts';
import { plainText } from '../../wording/sentence.ts';
import { boxOf } from './box.ts';
import { type Answering, FORM, PROMPT } from './entries.ts';

/** A checkbox over each piece at the object. */
export function Pieces({ geometry, ...props }: Answering<LosersQuestion> & { geometry: Geometry }) {
  const { problem, question, entries, isClosed } = props;
  const { bids, time, object } = question;
  const row = geometry.row(object);
  if (isClosed || !row) return null;
  const endsAtCutoff = ({ to }: Piece) => time !== null && to.lte(time);
  return (
    <div role="group" aria-labelledby={PROMPT}>
      {time && (
        <span
          className="cutoff-line given"
          style={{ left: geometry.x(time), top: row.y, height: row.height }}
        />
      )}
      {bids.map((bid, at) => (
        <input
          key={at}
          type="checkbox"
          className="piece"
          style={boxOf(geometry, bid, endsAtCutoff(bid) ? 'left' : 'right')}
          form={FORM}
          aria-label={plainText(problem, pieceLabel(bid, time))}
          autoFocus={props.takesFocus && at === 0}
          checked={entries[at] === '1'}
          onChange={({ target }) => props.onChange(entries.with(at, target.checked ? '1' : '0'))}
        />
      ))}
    </div>
  );
}
