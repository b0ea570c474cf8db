import { useMemo, useRef, useState } from 'react';
import type { Cycle, Link } from '../../core/cycles/cycle.ts';
import { networkOf } from '../../core/cycles/network.ts';
import type { Survey } from '../../core/cycles/survey.ts';
import { endingOf } from '../../core/explain/ending.ts';
import type { Outcome } from '../../core/limit/outcome.ts';
import { layOutCycles } from '../../figure/cycles/graph.ts';
import type { Frame } from '../../state/run.ts';
import { changeSettings, useShows } from '../../state/settings.ts';
import { goToOutcome } from '../../state/stepping.ts';
import { describeCycle, tellClosing } from '../../wording/cycles.ts';
import { tellEnding } from '../../wording/narration/ending.ts';
import { briefKey } from '../../wording/why/laps.ts';
import { IconButton } from '../common/IconButton.tsx';
import { Prose } from '../common/Prose.tsx';
import { useBox } from '../common/use-box.ts';
import { CycleDiagram } from './CycleDiagram.tsx';
import './cycles.css';

interface Props {
  frame: Frame;
  outcome: Outcome;
  survey: Survey;
  /** How many of the survey's cycles have closed. */
  count: number;
}

/** Without what would tell whether the cycle ever stops. */
const undecided = ({ links, closesAt }: Cycle): Cycle => ({
  links: links.map(({ from, to, agents }) => ({ from, to, agents })),
  closesAt,
  endless: false,
});

/** The cycles closed so far as one graph. If that does not fit, one at a time, at last in words. */
export default function ClosedCycles({ frame, outcome, survey, count }: Props) {
  const { problem } = frame;
  const showsEnding = useShows('ending');
  const ref = useRef<HTMLDivElement>(null);
  const box = useBox(ref);
  const [chosen, choose] = useState<number | null>(null);
  const cycles = useMemo(() => {
    const closed = survey.cycles.slice(0, count);
    return showsEnding ? closed : closed.map(undecided);
  }, [survey, count, showsEnding]);

  // Unless the user has paged: the one that has just closed, or else one that lasts.
  const telling = [
    cycles.findIndex(({ closesAt }) => closesAt === frame.step?.number),
    cycles.findIndex(({ endless }) => endless),
  ].find((found) => found >= 0);
  const index = (chosen ?? telling ?? 0) % count;
  const whole = useMemo(
    () => box && layOutCycles(problem, networkOf(cycles), box),
    [problem, cycles, box],
  );
  const isPaged = box !== null && !whole && count > 1;
  const shown = useMemo(() => (isPaged ? [cycles[index]] : cycles), [isPaged, cycles, index]);
  const graph = useMemo(
    () => (isPaged ? layOutCycles(problem, networkOf(shown), box) : whole),
    [isPaged, problem, shown, box, whole],
  );
  const isLit = useMemo(() => (link: Link) => isMoving(frame, link), [frame]);
  // The verdict moves up to a graph that leaves room, without changing that room.
  const spare = box && graph ? box.height - graph.height : 0;
  const title = shown.length > 1 ? 'Rejection cycles' : 'Rejection cycle';

  return (
    <div className="cycle-card">
      <div className="cycle-heading">
        <h2>{title}</h2>
        {!isPaged && graph && <span className="push muted">{briefKey(networkOf(shown))}</span>}
        {isPaged && (
          <span className="push cycle-pager">
            <IconButton
              icon="previous"
              label="Earlier cycle"
              onClick={() => choose(index + count - 1)}
            />
            {index + 1} of {count}
            <IconButton icon="next" label="Later cycle" onClick={() => choose(index + 1)} />
          </span>
        )}
      </div>
      <div ref={ref} className="cycle-room">
        {box && graph && <CycleDiagram {...{ problem, title, graph, isLit }} cycles={shown} />}
        {box && !graph && (
          <p tabIndex={0}>
            <Prose problem={problem} sentence={describeCycle(problem, shown[0])} />
          </p>
        )}
      </div>
      <p className="cycle-verdict" style={{ bottom: spare }}>
        <Prose problem={problem} sentence={tellClosing(shown, survey.searched)} />{' '}
        {showsEnding && <Verdict frame={frame} outcome={outcome} survey={survey} />}
      </p>
    </div>
  );
}

function Verdict({ frame, outcome, survey }: Omit<Props, 'count'>) {
  const { terminates } = outcome;
  const showsTools = useShows('tools');
  const showsPlayback = useShows('playback');
  return (
    <>
      <b>{tellEnding(endingOf(outcome, survey))}.</b>{' '}
      {frame.step && showsPlayback && (
        <button type="button" onClick={goToOutcome}>
          {terminates ? 'Exact outcome' : 'Exact limit'}
        </button>
      )}{' '}
      {showsTools && (
        <button type="button" onClick={() => changeSettings({ show: 'why', why: null })}>
          {terminates ? 'Why it ends' : 'Why this limit'}
        </button>
      )}
    </>
  );
}

/** Whether a piece is on this link: leaving its start, passing between, or reaching its end. */
function isMoving({ problem, step, beat }: Frame, { from, to, agents }: Link): boolean {
  const moving = (beat === 'propose' ? step?.proposals : step?.rejections) ?? [];
  return moving.some(({ agent, object }) => {
    if (!agents.includes(agent)) return false;
    const rank = (x: number) => problem.agents[agent].preferences.findIndex(([y]) => y === x);
    const leaving = rank(object) - Number(beat === 'propose');
    return rank(from) <= leaving && leaving < rank(to);
  });
}
