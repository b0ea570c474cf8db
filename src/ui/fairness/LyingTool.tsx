import { useMemo } from 'react';
import { arrangementOf } from '../../core/edits.ts';
import type { Comparison } from '../../core/fairness/dominance.ts';
import { withReport } from '../../core/fairness/lying.ts';
import { range } from '../../core/lists.ts';
import { findMechanism } from '../../core/mechanisms/list.ts';
import { printPlace, printReport, readPlace, readReport } from '../../formats/links/fairness.ts';
import { changeSettings, useSetting } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { searcher, checker } from '../../state/workers.ts';
import { refusal } from '../../wording/mechanisms.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Chips } from '../editor/Chips.tsx';
import { Matrix } from '../matrix/Matrix.tsx';
import { Controls } from './Controls.tsx';
import { Curves, SeriesKey } from './Curves.tsx';
import { EstimateNote, Refusal } from './Notes.tsx';
import { AgentPicker, MechanismPicker } from './Pickers.tsx';
import { RankingText, ReportSearch, isQuickToSearch } from './ReportSearch.tsx';
import { useSubject } from './subject.ts';

const FINDINGS: Record<Comparison, [heading: string, text: string]> = {
  same: [
    'The report changes nothing for her',
    'She gets the same lottery as by telling the truth.',
  ],
  worse: [
    'The truth dominates this report',
    'Her chance of each object or better is no higher, and somewhere lower.',
  ],
  better: [
    'This report dominates the truth',
    'Her chance of each object or better is no lower, and somewhere higher. She gains however strongly she feels.',
  ],
  incomparable: [
    'The truth does not dominate this report',
    'One chance rises and another falls. She gains if she cares enough about the one that rises.',
  ],
};
const TRUTHFUL = [
  'She tells the truth',
  'Rearrange her report, or pick one that the search finds.',
];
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
  const [heading, text] = truthful || !result ? TRUTHFUL : FINDINGS[result.comparison];
  const setReport = (next: string | null) =>
    changeSettings({ agent: printPlace(liar), report: next });

  return (
    <div className="tool">
      <div className="tool-main">
        <div className="reports">
          <span className="muted">Her true list</span>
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
            <h2>
              Her chance of each object or better{' '}
              <span className="muted small">down her true list</span>
            </h2>
            <Curves
              problem={problem}
              agent={liar}
              series={sides.map(({ allocation, estimate }, index) => ({
                title: TITLES[index],
                shares: allocation[liar],
                estimated: estimate !== undefined,
              }))}
            />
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
      </div>
    </div>
  );
}
