import { useMemo } from 'react';
import type { Allocation } from '../../core/allocation.ts';
import { difference } from '../../core/division/distance.ts';
import type { Pairing } from '../../core/division/divide.ts';
import { DIVISION_LIMITS, largestQ } from '../../core/division/parts.ts';
import { isZero } from '../../core/numbers/exact.ts';
import { useShows } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { divider, plotter } from '../../state/workers.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Matrix } from '../matrix/Matrix.tsx';
import { Cells } from './Cells.tsx';
import { PLOTTED, useQ } from './settings.ts';
import { Slider } from './Slider.tsx';
import { Verdict } from './Verdict.tsx';

interface Props extends ViewProps {
  pairing: Pairing;
  heading: string;
  caption: string;
  /** What the parts approach. */
  target: Allocation;
  by: 'agent' | 'object';
}

/** The divided problem at the chosen q, with the slider and the plot. */
export function Parts(props: Props) {
  const largest = useMemo(() => largestQ(props.problem), [props.problem]);
  if (largest > 0) return <Divisible {...props} largest={largest} />;
  const { parts, entries } = DIVISION_LIMITS;
  return (
    <p className="callout">
      This problem is too large to divide: its demands add up to more than{' '}
      {parts.toLocaleString('en-US')} parts, or to more than {entries / 1e6} million list entries.
    </p>
  );
}

function Divisible(props: Props & { largest: number }) {
  const { problem, source, pairing, heading, caption, target, by, largest } = props;
  const hasFooter = useShows('narration');
  const [q, setQ] = useQ(largest);
  const task = useTask(divider, 'divided', [source, pairing.mechanism, q]);
  const sweep = useTask(plotter, 'sweep', [source, pairing.mechanism, Math.min(PLOTTED, largest)]);
  const division = task.latest;
  const shown = division?.q ?? q;
  const title = `${heading}, in ${shown} ${shown === 1 ? 'part' : 'parts'}`;

  function mark(agent: number, object: number) {
    const tie = problem.agents[agent].preferences.find((each) => each.includes(object)) ?? [];
    return isZero(difference(division!.allocation, target, agent, tie)) ? undefined : 'changed';
  }

  return (
    <>
      <section className="division-panel" aria-label="Parts">
        <header>
          <h2>{title}</h2> <span className="muted">{caption}</span>
        </header>
        <TaskStatus task={task} doing="Dividing" />
        {division && (
          <Cells problem={problem} pairing={pairing} division={division} title={title} by={by} />
        )}
        {division && (
          <Matrix
            problem={problem}
            allocation={division.allocation}
            demand={division.demand}
            label="Generated matrix"
            title={title}
            mark={mark}
          />
        )}
      </section>
      {hasFooter && (
        <section className="division-footer" aria-label="Number of parts">
          <Slider q={q} largest={largest} onChange={setQ} sweep={sweep} />
          <div className="division-verdict" aria-live="polite">
            {division && <Verdict problem={problem} division={division} />}
          </div>
        </section>
      )}
    </>
  );
}
