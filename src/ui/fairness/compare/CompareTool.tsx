import { useMemo } from 'react';
import { dc } from '../../../core/mechanisms/dc.ts';
import { MECHANISMS, findMechanism, mechanismFor } from '../../../core/mechanisms/list.ts';
import type { Mechanism } from '../../../core/mechanisms/mechanism.ts';
import type { Problem } from '../../../core/problem.ts';
import { changeSettings, useSetting, useShows } from '../../../state/settings.ts';
import { useTask } from '../../../state/task.ts';
import { checker } from '../../../state/workers.ts';
import { titleOf } from '../../../wording/fairness/allocations.ts';
import { MECHANISM_WORDS, refusal } from '../../../wording/mechanisms.ts';
import { Icon } from '../../common/Icon.tsx';
import { Tabs } from '../../common/Tabs.tsx';
import { TaskStatus } from '../../common/TaskStatus.tsx';
import type { ViewProps } from '../../common/view-props.ts';
import { Controls } from '../Controls.tsx';
import { useExportable } from '../exportable.ts';
import { EstimateNote, Refusal } from '../Notes.tsx';
import { MechanismPicker } from '../Pickers.tsx';
import { sizeOf } from '../size.ts';
import { AgentCurves } from './AgentCurves.tsx';
import { AxiomTable } from './AxiomTable.tsx';
import type { Compared } from './compared.ts';
import { CostOfFairness } from './CostOfFairness.tsx';
import { Matrices } from './Matrices.tsx';
import { Summary } from './Summary.tsx';
import './compare.css';

/** Past this many agents, Compare leads with counts and not with matrices. */
const HANDFUL = 5;

const PARTS = [
  ['summary', 'Summary'],
  ['matrices', 'Matrices'],
  ['agents', 'Each agent'],
] as const;

/** Where no priorities tie, tie-breaking changes nothing, so the rival to see is an efficient one. */
function usualRival(problem: Problem, base: Mechanism): Mechanism {
  if (base !== dc) return MECHANISMS.find((x) => x !== base && !x.objection(problem)) ?? base;
  const { agents, objects } = problem;
  const tied = objects.some(({ priorities, acceptsUnlisted }) => {
    const unlisted = acceptsUnlisted ? agents.length - priorities.flat().length : 0;
    return unlisted > 1 || priorities.some((tie) => tie.length > 1);
  });
  return findMechanism(tied ? 'da-stb' : 'ttc')!;
}

/** Null where the matrices and the curves fit on one screen together. */
function usualPart(problem: Problem) {
  if (problem.agents.length > HANDFUL) return 'summary';
  return sizeOf(problem) === 'tiny' ? null : 'matrices';
}

export function CompareTool({ problem, source }: ViewProps) {
  const [chosen, choose] = useSetting('rival');
  const base = useMemo(() => mechanismFor(problem), [problem]);
  const rival = findMechanism(chosen) ?? usualRival(problem, base);
  const refused = refusal(rival, problem);
  const task = useTask(checker, 'compare', refused ? null : [source, base.name, rival.name]);
  const play = () =>
    changeSettings({ view: null, procedure: 'probabilistic-boston', step: null, beat: null });
  return (
    <>
      <Controls>
        <MechanismPicker
          problem={problem}
          label={`${titleOf(base.name)} against`}
          value={rival.name}
          onChange={choose}
        />
        {rival.name === 'probabilistic-boston' && !refused && (
          <button type="button" onClick={play}>
            <Icon name="play" /> Play its steps
          </button>
        )}
      </Controls>
      {refused && <Refusal reason={refused} />}
      <TaskStatus task={task} doing="Comparing" />
      {task.value && (
        <Comparison
          compared={{ problem, ...task.value, titles: [titleOf(base.name), titleOf(rival.name)] }}
          rival={rival}
        />
      )}
    </>
  );
}

function Comparison({ compared, rival }: { compared: Compared; rival: Mechanism }) {
  const { problem, sides, titles } = compared;
  const [chosen, setPart] = useSetting('compare');
  const hasTools = useShows('tools');
  const part = chosen || usualPart(problem);
  const showsMatrices = !part || part === 'matrices';
  useExportable(problem, titles[0], showsMatrices ? undefined : sides[0]);
  useExportable(problem, titles[1], showsMatrices ? undefined : sides[1]);
  // Two matrices of more than a handful need the whole width.
  const isWide = part === 'matrices' && problem.agents.length > HANDFUL;
  const note = <EstimateNote estimate={sides[1].estimate} />;
  return (
    <div className={isWide ? 'tool whole' : 'tool'}>
      <div className="tool-main">
        {part && hasTools && (
          <div className="row">
            <Tabs label="What to compare" options={PARTS} value={part} onChange={setPart} />
          </div>
        )}
        {part === 'summary' && <Summary {...compared} />}
        {showsMatrices && <Matrices {...compared} />}
        {(!part || part === 'agents') && <AgentCurves {...compared} />}
        {isWide && note}
      </div>
      {!isWide && (
        <div className="tool-side">
          <AxiomTable sides={sides} withCounts={part === 'summary'} />
          <p className="small">
            <b>{titles[1]}.</b> {MECHANISM_WORDS[rival.name].summary}
          </p>
          {note}
          {sides[0].name === dc.name && <CostOfFairness {...compared} />}
        </div>
      )}
    </div>
  );
}
