import { type CSSProperties, lazy, useMemo } from 'react';
import { type Scene, outcomeScene, stepScene } from '../../figure/scene.ts';
import { BEAT_TITLES } from '../../wording/narration.ts';
import { type Frame, closedCycles } from '../../state/run.ts';
import { useSettings, useSetting } from '../../state/settings.ts';
import { usePlayback } from '../../state/stepping.ts';
import { Bars } from '../bars/Bars.tsx';
import { Boundary } from '../common/Boundary.tsx';
import { ProblemStrip } from '../common/ProblemStrip.tsx';
import { Tabs } from '../common/Tabs.tsx';
import { Narration } from './Narration.tsx';
import { Search } from './Search.tsx';

const ExplainPanel = lazy(() => import('../explain/ExplainPanel.tsx'));
const Overview = lazy(() => import('../explain/Overview.tsx'));

/** Past this many agents the overview and the search earn their place. */
const FEW = 12;

export function Stage({ frame }: { frame: Frame }) {
  const { problem, procedure } = frame;
  const [chosen, setShow] = useSetting('show');
  const magnify = useSettings((settings) => settings.magnify !== 'off');
  const ghost = useSettings((settings) => settings.ghost !== 'off');
  const speed = usePlayback((playback) => playback.speed);
  const scene = useMemo(() => sceneOf(frame, ghost), [frame, ghost]);

  const many = problem.agents.length > FEW || problem.objects.length > FEW;
  const show = procedure === 'dc' || chosen === 'agent' ? chosen : 'object';
  const hasBars = show === 'object' || show === 'agent';
  const [title, subtitle] = frame.step
    ? [`Step ${frame.step.number}`, BEAT_TITLES[frame.beat]]
    : ['Outcome', frame.outcome.terminates ? 'the run ends' : 'the exact limit'];

  return (
    <>
      <div className="stage-title row">
        <h2>
          {title} <span className="muted">· {subtitle}</span>
        </h2>
        <Tabs
          label="Picture"
          value={show}
          onChange={setShow}
          options={[
            ['object', 'By object'],
            ['agent', 'By agent'],
            ...(procedure === 'dc' && (many || show === 'overview')
              ? ([['overview', 'Overview']] as const)
              : []),
            ...(procedure === 'dc' ? ([['why', 'Why']] as const) : []),
          ]}
        />
      </div>
      {procedure !== 'dc' && <BostonNote />}
      {many && (
        <Search
          key={frame.source}
          problem={problem}
          allocation={frame.step ? frame.step.assignment : frame.outcome.allocation}
        />
      )}
      {hasBars && <ProblemStrip problem={problem} withObjects={show === 'agent'} />}
      <div className="picture" style={{ '--speed': speed } as CSSProperties}>
        <Boundary key={show}>
          {show === 'why' && <ExplainPanel frame={frame} />}
          {show === 'overview' && <Overview frame={frame} />}
          {hasBars && (
            <Bars
              problem={problem}
              scene={scene}
              title={`${title}, ${subtitle}`}
              by={show}
              magnify={magnify}
            />
          )}
        </Boundary>
      </div>
      {hasBars && <Narration frame={frame} hasLimit={Boolean(scene.limit)} />}
    </>
  );
}

function sceneOf(frame: Frame, ghost: boolean): Scene {
  const { problem, outcome } = frame;
  if (!frame.step) return outcomeScene(problem, frame.outcome);
  const scene = stepScene(problem, frame.step, frame.beat, outcome);
  const converging = ghost && outcome?.terminates === false && closedCycles(frame).length > 0;
  return converging ? { ...scene, limit: outcome } : scene;
}

function BostonNote() {
  const [, setProcedure] = useSetting('procedure');
  return (
    <p className="callout small row">
      <span>
        <b>Probabilistic Boston:</b> what an object accepts in a step is final.
      </span>
      <button type="button" className="push" onClick={() => setProcedure('dc')}>
        Back to DC
      </button>
    </p>
  );
}
