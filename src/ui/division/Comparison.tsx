import { useMemo } from 'react';
import type { Pairing } from '../../core/division/divide.ts';
import { hasPriorities } from '../../core/mechanisms/eating/housing.ts';
import { mechanismNamed } from '../../core/mechanisms/list.ts';
import type { Problem } from '../../core/problem.ts';
import { useRows, useShows } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { divider } from '../../state/workers.ts';
import { PAIRING_WORDS } from '../../wording/division.ts';
import { MECHANISM_WORDS } from '../../wording/mechanisms.ts';
import { Bars } from '../bars/Bars.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Matrix } from '../matrix/Matrix.tsx';
import { Parts } from './Parts.tsx';
import { RunButton } from './RunButton.tsx';
import { scheduleScene } from './scenes.ts';

/** For drawing, so that lanes are not ranked by priorities that play no part. */
const allTied = (problem: Problem): Problem => ({
  ...problem,
  objects: problem.objects.map((object) => ({ ...object, priorities: [], acceptsUnlisted: true })),
});

/** The continuous mechanism, over its deterministic form on the same time axis. */
export function Comparison({ problem: given, source, pairing }: ViewProps & { pairing: Pairing }) {
  const { title, summary } = MECHANISM_WORDS[pairing.mechanism];
  const ignores = Boolean(pairing.ignoresPriorities) && hasPriorities(given);
  const problem = useMemo(() => (ignores ? allTied(given) : given), [ignores, given]);
  const [rows] = useRows();
  const task = useTask(divider, 'continuous', [source, pairing.mechanism]);
  const result = task.value;
  const scene = useMemo(
    () => result && scheduleScene(problem, pairing, result.schedule!),
    [problem, pairing, result],
  );
  return (
    <>
      {ignores && <IgnoredPriorities problem={given} title={title} />}
      <div className="division-panels">
        <section className="division-panel" aria-label={title}>
          <header>
            <h2>{title}</h2> <span className="muted">{summary}</span>
          </header>
          <TaskStatus task={task} doing="Finding the outcome" />
          {scene && (
            <div className="division-picture">
              <Bars problem={problem} scene={scene} title={title} by={rows} folds="any" />
            </div>
          )}
          {result && (
            <Matrix
              problem={problem}
              allocation={result.allocation}
              demand={result.demand}
              label="Assignment matrix"
              title={title}
            />
          )}
        </section>
        {result && (
          <Parts
            problem={problem}
            source={source}
            pairing={pairing}
            heading={PAIRING_WORDS[pairing.mechanism]!.deterministic}
            caption={PAIRING_WORDS[pairing.mechanism]!.rule}
            target={result.allocation}
            by={rows}
          />
        )}
      </div>
    </>
  );
}

function IgnoredPriorities({ problem, title }: { problem: Problem; title: string }) {
  const hasTools = useShows('tools');
  const other = ['dc', 'stable-ps']
    .map(mechanismNamed)
    .find((mechanism) => mechanism.objection(problem) === null);
  return (
    <p className="callout small row division-note">
      <span>
        This problem has priorities, and {title} treats all agents as tied.
        {!other && ' No mechanism here heeds them along with its ties or demands.'}
      </span>
      {other && hasTools && <RunButton mechanism={other} />}
    </p>
  );
}
