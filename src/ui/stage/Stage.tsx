import { lazy, useMemo, useState } from 'react';
import { type Scene, outcomeScene, stepScene } from '../../figure/scene.ts';
import { BEAT_TITLES, outcomeTitle } from '../../wording/narration.ts';
import { OBSERVATION_1 } from '../../wording/observation.ts';
import { type Frame, closedCycles } from '../../state/run.ts';
import { hidesEditor, useSetting, useSettings, useShows } from '../../state/settings.ts';
import { focusOf } from '../../state/stepping.ts';
import { Boundary } from '../common/Boundary.tsx';
import { Tabs } from '../common/Tabs.tsx';
import { CycleCard } from '../cycles/CycleCard.tsx';
import { allocationIn } from '../matrix/MatrixPanel.tsx';
import { Board } from './Board.tsx';
import { Narration } from './Narration.tsx';
import { Note } from './Note.tsx';
import { hasMany } from './plan.ts';
import { StageLayout } from './StageLayout.tsx';
import { Telling } from './Telling.tsx';
import { PredictButton, Tool } from './Tools.tsx';

const Search = lazy(() => import('./Search.tsx'));
const ExplainPanel = lazy(() => import('../explain/ExplainPanel.tsx'));
const Overview = lazy(() => import('../explain/Overview.tsx'));

/** One beat of a run, or its outcome. */
export function Stage({ frame }: { frame: Frame }) {
  const { problem, procedure, step, beat } = frame;
  const [chosen, setShow] = useSetting('show');
  const [hasTools, hasEnding] = [useShows('tools'), useShows('ending')];
  const hasCycles = useShows('cycles') && closedCycles(frame).length > 0;
  const focus = focusOf(frame, useSetting('object')[0]);

  const isDc = procedure === 'dc';
  const show = isDc || chosen === 'agent' ? chosen : 'object';
  const title = step ? `Step ${step.number}` : 'Outcome';
  const subtitle = frame.step ? BEAT_TITLES[frame.beat] : outcomeTitle(frame.outcome, hasEnding);
  const shown = frame.step ?? frame.outcome;
  const moving = beat === 'propose' ? step.proposals : (step?.rejections ?? []);
  const tabs = (
    <Tabs
      label="Picture"
      value={show}
      onChange={setShow}
      options={[
        ['object', 'By object'],
        ['agent', 'By agent'],
        ...(isDc && (hasMany(problem) || show === 'overview')
          ? ([['overview', 'Overview']] as const)
          : []),
        ...(isDc && (hasEnding || show === 'why') ? ([['why', 'Why']] as const) : []),
      ]}
    />
  );

  return (
    <StageLayout
      problem={problem}
      title={title}
      subtitle={subtitle}
      tools={hasTools && tabs}
      shown={shown}
      showsChange={beat === 'propose'}
      outcome={hasEnding ? frame.outcome : undefined}
      explains={isDc && frame.outcome !== undefined}
      reveal={moving.find(({ object }) => (focus ?? object) === object)?.agent}
      cycles={hasCycles && <CycleCard key={frame.source} frame={frame} />}
    >
      {!isDc && <BostonNote />}
      {hasTools && hasMany(problem) && (
        <Boundary>
          <Search key={frame.source} problem={problem} allocation={allocationIn(shown)} />
        </Boundary>
      )}
      {show === 'why' || show === 'overview' ? (
        <div className="picture">
          <Boundary key={show}>
            {show === 'why' ? <ExplainPanel frame={frame} /> : <Overview frame={frame} />}
          </Boundary>
        </div>
      ) : (
        <ToldBars frame={frame} by={show} focus={focus} title={`${title}, ${subtitle}`} />
      )}
    </StageLayout>
  );
}

interface ToldProps {
  frame: Frame;
  by: 'object' | 'agent';
  focus?: number;
  title: string;
}

/** The bars, and what is said under them. */
function ToldBars({ frame, ...bars }: ToldProps) {
  const [hasEnding, hasNarration] = [useShows('ending'), useShows('narration')];
  const ghost = useSettings((settings) => settings.ghost !== 'off');
  const scene = useMemo(() => sceneOf(frame, hasEnding, ghost), [frame, hasEnding, ghost]);
  const canWrite = !useSettings(hidesEditor);
  const [writing, setWriting] = useState(false);
  const tools = (
    <span className="tools">
      <PredictButton />
      {canWrite && <Tool icon="note" label="Note" isOn={writing} onChange={setWriting} />}
    </span>
  );
  return (
    <>
      <Board problem={frame.problem} scene={scene} tools={tools} {...bars} />
      {hasNarration && (
        <Telling className="telling narrated">
          {bars.by === 'agent' && frame.step && (
            <p className="observation muted">{OBSERVATION_1}</p>
          )}
          <Narration frame={frame} focus={bars.focus} />
        </Telling>
      )}
      <Note frame={frame} writing={writing && canWrite} />
    </>
  );
}

function sceneOf(frame: Frame, hasEnding: boolean, ghost: boolean): Scene {
  if (!frame.step) return outcomeScene(frame.problem, frame.outcome);
  const outcome = hasEnding ? frame.outcome : undefined;
  const scene = stepScene(frame.problem, frame.step, frame.beat, outcome);
  const converging = ghost && outcome?.terminates === false && closedCycles(frame).length > 0;
  return converging ? { ...scene, limit: outcome } : scene;
}

function BostonNote() {
  const [, setProcedure] = useSetting('procedure');
  return (
    <p className="callout small row boston">
      <span>
        <b>Probabilistic Boston:</b> what an object accepts in a step is final.
      </span>
      {useShows('tools') && (
        <button type="button" className="push" onClick={() => setProcedure('dc')}>
          Back to DC
        </button>
      )}
    </p>
  );
}
