import type { Problem } from '../../../core/problem.ts';
import { readPlace, readSeed } from '../../../formats/links/fairness.ts';
import { useSetting, useShows } from '../../../state/settings.ts';
import { useTask } from '../../../state/task.ts';
import { type ResultOf, checker } from '../../../state/workers.ts';
import { aboutEstimate, fullTitleOf, titleOf } from '../../../wording/fairness/allocations.ts';
import { aboutLottery, aboutPicked, lotteryHeading } from '../../../wording/fairness/draw.ts';
import { Prose } from '../../common/Prose.tsx';
import { TaskStatus } from '../../common/TaskStatus.tsx';
import type { ViewProps } from '../../common/view-props.ts';
import { Matrix } from '../../matrix/Matrix.tsx';
import { Controls } from '../Controls.tsx';
import { useExportable } from '../exportable.ts';
import { Refusal } from '../Notes.tsx';
import { MechanismPicker } from '../Pickers.tsx';
import { sizeOf } from '../size.ts';
import { useSubject } from '../subject.ts';
import { DrawControls, NamePicker } from './DrawControls.tsx';
import { LotteryStrip } from './LotteryStrip.tsx';
import { OwnPage } from './OwnPage.tsx';
import { Roster } from './Roster.tsx';
import './lottery.css';

export function LotteryTool({ problem, source }: ViewProps) {
  const { name, typed, refused, choose } = useSubject(problem, true);
  const [matrix] = useSetting('matrix');
  const [part] = useSetting('roster');
  const seed = readSeed(useSetting('seed')[0]);
  const whose = readPlace(useSetting('whose')[0], problem.agents.length);
  const hasTools = useShows('tools');
  const finding = useTask(checker, 'strip', refused ? null : [source, name, typed]);
  const strip = finding.value;
  const drawing = useTask(
    checker,
    'drawn',
    strip && seed !== null ? [source, name, typed, seed] : null,
  );
  const origin = { name, seed: seed!, estimated: strip?.outcome.estimate !== undefined };
  const draw = drawing.value && { ...drawing.value, origin };
  // Only then do the roster and the lottery fit on one screen.
  const isFew = sizeOf(problem) === 'tiny';
  const showsLottery = whose === null && (seed === null || isFew || part === 'lottery');
  useExportable(problem, titleOf(name), showsLottery ? undefined : strip?.outcome);
  useExportable(problem, 'Drawn matching', drawing.value);

  return (
    <>
      {whose === null && (
        <Controls>
          <MechanismPicker
            problem={problem}
            label="Draw from"
            value={name}
            onChange={choose}
            offerTyped={typed !== null || matrix !== ''}
          />
        </Controls>
      )}
      {refused && <Refusal reason={refused} />}
      <TaskStatus task={finding} doing="Finding the lottery" />
      {strip && (
        <div className="row draw-controls">
          {(hasTools || whose !== null) && <NamePicker problem={problem} whose={whose} />}
          {whose === null && <DrawControls />}
        </div>
      )}
      <TaskStatus task={drawing} doing="Drawing" />
      {strip && whose !== null && (
        <OwnPage
          problem={problem}
          subject={[source, name, typed]}
          outcome={strip.outcome}
          agent={whose}
          draw={seed === null ? null : draw}
        />
      )}
      {draw && whose === null && <Roster problem={problem} draw={draw} offersLottery={!isFew} />}
      {strip && showsLottery && (
        <Lottery problem={problem} name={name} strip={strip} drawn={draw} />
      )}
    </>
  );
}

interface LotteryProps {
  problem: Problem;
  name: string;
  strip: ResultOf<'strip'>;
  drawn?: ResultOf<'drawn'>;
}

function Lottery({ problem, name, strip, drawn }: LotteryProps) {
  const { count, isStable, outcome } = strip;
  return (
    <div className="tool lottery">
      <div className="tool-main">
        <div className="row lottery-heading">
          <h2>
            {lotteryHeading(count)}{' '}
            {!drawn && <span className="muted small">{fullTitleOf(name)}</span>}
          </h2>
          <p>
            {drawn ? (
              <Prose problem={problem} sentence={aboutPicked(problem, drawn)} />
            ) : (
              aboutLottery(isStable)
            )}
          </p>
        </div>
        <LotteryStrip problem={problem} strip={strip} drawn={drawn?.index} />
      </div>
      <div className="tool-side">
        <h2>Everyone’s chances</h2>
        <Matrix problem={problem} {...outcome} label="Assignment matrix" title={titleOf(name)} />
        {outcome.estimate && <p className="callout small">{aboutEstimate(outcome.estimate)}</p>}
      </div>
    </div>
  );
}
