import type { CSSProperties, ReactNode } from 'react';

interface Props {
  /** The bar's length, from 0 to 1. */
  part: number;
  colour: string;
  /** The number that it stands for. */
  children: ReactNode;
}

/** One bar of a chart that is also a table, with its number at its end. */
export function ChartBar({ part, colour, children }: Props) {
  return (
    <div className="chart-bar">
      {part > 0 && <i style={{ '--part': part, background: colour } as CSSProperties} />}
      <span>{children}</span>
    </div>
  );
}
