import { memo } from 'react';
import type { Fraction } from '../../core/numbers/exact.ts';
import { type Shown, showNumber, splitPowers } from '../../wording/numbers.ts';
import { showExact } from '../../state/dialogs.ts';
import { useShownStyle } from './estimated.ts';
import './text.css';

function Powers({ text }: { text: string }) {
  return splitPowers(text).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <sup key={index}>
        <span className="unseen">^</span>
        {part}
      </sup>
    ),
  );
}

/** Sets a number. A fraction is stacked, yet still reads and copies as `2/3`. */
export function Typeset({ text }: Pick<Shown, 'text'>) {
  const [above, below] = text.split('/');
  if (below === undefined) {
    return /[.%]/.test(text) ? (
      <span className="decimal">
        <Powers text={text} />
      </span>
    ) : (
      text
    );
  }
  const digits = (part: string) => {
    const [base, power = ''] = splitPowers(part);
    return base.length + 0.75 * power.length;
  };
  const width = `${Math.max(digits(above), digits(below)) + 0.5}ch`;
  return (
    <span className="fraction" role="math" aria-label={text} style={{ width }}>
      <span className="above">
        {above}
        <span className="unseen">/</span>
      </span>
      <span className="below">
        <Powers text={below} />
      </span>
    </span>
  );
}

/** A rounded number, as a button for its exact value. */
export function Rounded({ value, text }: { value: Fraction; text: string }) {
  return (
    <button
      type="button"
      className="rounded"
      title="Show the exact value"
      onClick={() => showExact(value)}
    >
      <Typeset text={text} />
    </button>
  );
}

/**
 * An exact number, in the style that the user chose. If it has to be rounded it is a button for
 * its exact value, unless `inert` because it stands inside another control.
 */
export const Num = memo(
  function Num({ value, inert }: { value: Fraction; inert?: boolean }) {
    const style = useShownStyle();
    const shown = showNumber(value, style);
    if (shown.exact || inert || style === 'estimate') return <Typeset text={shown.text} />;
    return <Rounded value={value} text={shown.text} />;
  },
  (x, y) => x.inert === y.inert && x.value.equals(y.value),
);
