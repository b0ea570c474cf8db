import { type ReactNode, memo } from 'react';
import { type Fraction, isZero } from '../../core/numbers/exact.ts';
import { Num } from '../common/Num.tsx';

interface Props {
  agent: number;
  object: number;
  value: Fraction;
  mark?: string;
  /** Makes the cell a button. The table handles its events. */
  tabIndex?: number;
  children?: ReactNode;
}

/** Most cells are the same from one beat to the next, and are not rendered again. */
export const Cell = memo(
  function Cell({ agent, object, value, mark, tabIndex, children }: Props) {
    const isButton = tabIndex !== undefined;
    const content = children ?? <Num value={value} inert={isButton} />;
    return (
      <td
        className={[isZero(value) && 'zero', mark].filter(Boolean).join(' ')}
        data-agent={agent}
        data-object={object}
      >
        {isButton ? (
          <button type="button" title="Why this share?" tabIndex={tabIndex}>
            {content}
          </button>
        ) : (
          content
        )}
      </td>
    );
  },
  (x, y) =>
    (x.value === y.value || x.value.equals(y.value)) &&
    (['agent', 'object', 'mark', 'tabIndex', 'children'] as const).every(
      (key) => x[key] === y[key],
    ),
);
