import { type ReactNode, useRef } from 'react';
import { useSession } from '../../state/session.ts';
import { useRatchet } from '../common/use-fit.ts';
import './telling.css';

interface Props {
  children: ReactNode;
  className?: string;
}

const contentHeight = (box: HTMLElement) => (box.firstElementChild as HTMLElement).offsetHeight;

/**
 * A box under the bars. It is as tall as the most that it has held for this problem, so nothing
 * in it is cut off and the bars seldom move.
 */
export function Telling({ children, className = 'telling' }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const problem = useSession((session) => session.problem);
  const height = useRatchet(ref, problem, contentHeight);
  return (
    <div ref={ref} className={className} style={{ minHeight: height }}>
      <div>{children}</div>
    </div>
  );
}
