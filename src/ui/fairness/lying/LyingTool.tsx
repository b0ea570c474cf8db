import { useMemo } from 'react';
import { arrangementOf } from '../../../core/edits.ts';
import { withReport } from '../../../core/fairness/lying.ts';
import { oddsOf } from '../../../core/fairness/sampling.ts';
import { range } from '../../../core/lists.ts';
import { findMechanism } from '../../../core/mechanisms/list.ts';
import { printPlace, printReport, readPlace, readReport } from '../../../formats/links/fairness.ts';
import { changeSettings, useSetting, useShows } from '../../../state/settings.ts';
import { useTask } from '../../../state/task.ts';
import { searcher, checker } from '../../../state/workers.ts';
import { titleOf } from '../../../wording/fairness/allocations.ts';
import { REPORT_FINDINGS, TRUTHFUL } from '../../../wording/fairness/lying.ts';
import { curveMeasure } from '../../../wording/fairness/preferences.ts';
import { refusal } from '../../../wording/mechanisms.ts';
import { AgentName } from '../../common/Name.tsx';
import { TaskStatus } from '../../common/TaskStatus.tsx';
import type { ViewProps } from '../../common/view-props.ts';
import { Chips } from '../../editor/Chips.tsx';
import { Matrix } from '../../matrix/Matrix.tsx';
import { Controls } from '../Controls.tsx';
import { Curves, SeriesKey } from '../Curves.tsx';
import { EstimateNote, Refusal } from '../Notes.tsx';
import { AgentPicker, MechanismPicker } from '../Pickers.tsx';
import { RankingText, ReportSearch, isQuickToSearch } from './ReportSearch.tsx';
import { sizeOf } from '../size.ts';
import { useSubject } from '../subject.ts';
import { Ties } from './Ties.tsx';
import './lying.css';

const TITLES = ['With the truth', 'With the report'];

export function LyingTool({ problem, source }: ViewProps) {
  const { name, refused, choose } = useSubject(problem, false);
  const [place] = useSetting('agent');
  const chosen = readPlace(place, problem.agents.length);
  const looking = chosen === null && !refused && isQuickToSearch(problem);
  const first = useTask(searcher, 'firstLiar', looking ? [source, name] : null);
  const liar = chosen ?? first.value ?? 0;
  const agents = useMemo(() => range(problem.agents.length), [problem]);
  return (
    <>
      <Controls>
        <AgentPicker
          problem={problem}
          label="Agent"
          agents={agents}
          value={liar}
          onChange={(agent) => changeSettings({ agent: printPlace(agent), report: null })}
        />
        <MechanismPicker problem={problem} label="Mechanism" value={name} onChange={choose} />
      </Controls>
      {refused && <Refusal reason={refused} />}
      <TaskStatus task={first} doing="Looking for an agent who can gain" />
      {!refused && first.status !== 'running' && (
        <Lie problem={problem} source={source} name={name} liar={liar} />
      )}
    </>
  );
}

function Lie({ problem, source, name, liar }: ViewProps & { name: string; liar: number }) {
  const [spelt] = useSetting('report');
  const { preferences } = problem.agents[liar];
  const report = readReport(problem, spelt) ?? preferences;
  const truthful = printReport(report) === printReport(preferences);
  const told = withReport(problem, liar, report);
  const refused = refusal(findMechanism(name)!, told);
  const task = useTask(checker, 'tryReport', refused ? null : [source, name, liar, spelt]);
  const result =
    task.value ??
    (task.status === 'running' && task.latest?.liar === liar ? task.latest : undefined);
  const sides = result ? [result.truthful, result.reported] : [];
  const [heading, text] = truthful || !result ? TRUTHFUL : REPORT_FINDINGS[result.comparison];
  const setReport = (next: string | null) =>
    changeSettings({ agent: printPlace(liar), report: next });
  const hasTools = useShows('tools');
  const isTiny = sizeOf(problem) === 'tiny';
  const matrices = (
    <div className="matrices">
      {sides.map((side, index) => (
        <figure key={index}>
          <h2>
            <SeriesKey index={index} agent={liar} /> {TITLES[index]}
          </h2>
          <Matrix
            problem={problem}
            {...side}
            label={TITLES[index]}
            mark={(agent) => (agent === liar ? 'changed' : undefined)}
          />
        </figure>
      ))}
    </div>
  );

  return (
    <div className="tool">
      <div className="tool-main">
        <div className="reports">
          <span className="muted">
            <AgentName problem={problem} agent={liar} /> truly ranks
          </span>
          <p>
            <RankingText problem={problem} ranking={preferences} />
          </p>
          <span className="muted">Her report</span>
          <div className="row">
            <Chips
              problem={problem}
              side="objects"
              label="Her report"
              arrangement={arrangementOf(told, 'agents', liar)}
              onChange={(ranking) => setReport(printReport(ranking))}
            />
            <button type="button" aria-disabled={truthful} onClick={() => setReport(null)}>
              Tell the truth
            </button>
          </div>
        </div>
        {refused && <Refusal reason={refused} />}
        <TaskStatus task={task} doing="Trying the report" />
        <EstimateNote estimate={result?.truthful.estimate ?? result?.reported.estimate} />
        {result && (
          <>
            {isTiny && matrices}
            <h2>
              {curveMeasure([problem.agents[liar]])}{' '}
              <span className="muted small">down her true list, under {titleOf(name)}</span>
            </h2>
            <Curves
              problem={problem}
              agent={liar}
              series={sides.map((side, index) => ({ title: TITLES[index], ...oddsOf(side, liar) }))}
              namesRows={!isTiny}
            />
            {!isTiny && (
              <details>
                <summary className="muted">Everyone’s chances</summary>
                {matrices}
              </details>
            )}
          </>
        )}
      </div>
      <div className="tool-side">
        <div className="finding" role="status">
          {result && (
            <>
              <h2>{heading}</h2>
              <p>{text}</p>
            </>
          )}
        </div>
        <ReportSearch
          problem={problem}
          source={source}
          name={name}
          liar={liar}
          current={printReport(report)}
          onPick={setReport}
        />
        {name === 'dc' && hasTools && <Ties problem={problem} source={source} />}
      </div>
    </div>
  );
}
