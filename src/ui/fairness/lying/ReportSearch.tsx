import { useState } from 'react';
import { withReport } from '../../../core/fairness/lying.ts';
import { mechanismNamed } from '../../../core/mechanisms/list.ts';
import type { Problem, Ranking } from '../../../core/problem.ts';
import { printReport } from '../../../formats/links/fairness.ts';
import { searcher } from '../../../state/workers.ts';
import { MOST_GAINS_LISTED, gainLabel, searchSummary } from '../../../wording/fairness/lying.ts';
import { spelled } from '../../../wording/sentence.ts';
import { useTask } from '../../../state/task.ts';
import { Prose } from '../../common/Prose.tsx';
import { TaskStatus } from '../../common/TaskStatus.tsx';
import type { ViewProps } from '../../common/view-props.ts';

const MOST_PLACES = 14;

/** Such a search starts unasked. */
export const isQuickToSearch = ({ agents, objects }: Problem): boolean =>
  agents.length <= 6 && objects.length <= 4;

export function RankingText({ problem, ranking }: { problem: Problem; ranking: Ranking }) {
  const sentence = spelled(ranking, (object) => ({ object }), MOST_PLACES);
  return sentence.length > 0 ? <Prose problem={problem} sentence={sentence} /> : 'nothing';
}

interface Props extends ViewProps {
  name: string;
  liar: number;
  /** The report on view, as a link spells it. */
  current: string;
  onPick(report: string): void;
}

export function ReportSearch({ problem, source, name, liar, current, onPick }: Props) {
  const args: [string, string, number] = [source, name, liar];
  const [asked, ask] = useState<typeof args | null>(null);
  const wanted = isQuickToSearch(problem) || args.every((arg, index) => arg === asked?.[index]);
  const task = useTask(searcher, 'search', wanted ? args : null);
  const mayTie =
    problem.objects.length > 1 &&
    !mechanismNamed(name).objection(withReport(problem, liar, [[0, 1]]));
  return (
    <section className="report-search" aria-label="Search">
      <h2>Can she gain?</h2>
      {!wanted && (
        <button type="button" className="primary" onClick={() => ask(args)}>
          Search her reports
        </button>
      )}
      <TaskStatus task={task} doing="Searching" />
      <p role="status">{task.value && searchSummary(task.value, mayTie)}</p>
      {task.value?.gains.slice(0, MOST_GAINS_LISTED).map(({ report, comparison }) => {
        const spelt = printReport(report);
        return (
          <button
            key={spelt}
            type="button"
            className="quiet gain"
            aria-pressed={spelt === current}
            onClick={() => onPick(spelt)}
          >
            <span>
              <RankingText problem={problem} ranking={report} />
            </span>{' '}
            <span className="small">{gainLabel(comparison)}</span>
          </button>
        );
      })}
    </section>
  );
}
