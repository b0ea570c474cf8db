import { type ReactNode, memo } from 'react';
import { type Fraction, isZero } from '../../core/numbers/exact.ts';
import { Num } from '../common/Num.tsx';

interface Props {
  agent: number;
  object: number;
  /** The object's name and its place in her list, for when the matrix is listed by agent. */
  name: string;
  rank?: number;
  value: Fraction;
  className: string;
  /** Makes the cell a button. The table handles its events. */
  tabIndex?: number;
  children?: ReactNode;
}

/** Most cells are the same from one beat to the next, and are not rendered again. */
export const Cell = memo(
  function Cell({ agent, object, name, rank, value, className, tabIndex, children }: Props) {
    const isButton = tabIndex !== undefined;
    const content = children ?? <Num value={value} inert={isButton} />;
    return (
      <td
        className={isZero(value) && !children ? `zero ${className}` : className}
        style={{ order: rank }}
        data-agent={agent}
        data-object={object}
        data-name={name}
      >
        {isButton ? (
          <button type="button" title="Why this share?" tabIndex={tabIndex}>
            {content}
          </button>
        ) : (
          <span>{content}</span>
        )}
      </td>
    );
  },
  ({ value, ...x }, y) =>
    (value === y.value || value.equals(y.value)) &&
    Object.entries(x).every(([key, prop]) => prop === y[key as keyof Props]),
);
