import type { Problem } from '../../core/problem.ts';
import { ObjectName } from '../common/Name.tsx';

/** The symbol for an object's cut-off time. */
export function Time({ problem, object }: { problem: Problem; object: number }) {
  return (
    <span className="time">
      <i>t</i>
      <sub>
        <ObjectName problem={problem} object={object} />
      </sub>
    </span>
  );
}
