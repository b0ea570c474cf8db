import { useState } from 'react';
import type { Link } from '../../core/cycles/cycle.ts';
import { MOST_LINKS } from '../../figure/cycle.ts';
import { describeCycle } from '../../wording/cycles.ts';
import { type Frame, closedCycles } from '../../state/run.ts';
import { changeSettings } from '../../state/settings.ts';
import { goToOutcome } from '../../state/stepping.ts';
import { IconButton } from '../common/IconButton.tsx';
import { Prose } from '../common/Prose.tsx';
import { CycleDiagram } from './CycleDiagram.tsx';
import './cycles.css';

/** Appears when a rejection cycle closes: names it, and says whether the run ends. */
export function CycleCard({ frame }: { frame: Frame }) {
  const { problem, outcome, survey } = frame;
  const [chosen, choose] = useState<number | null>(null);
  const cycles = closedCycles(frame);
  if (cycles.length === 0 || !outcome || !survey) return null;

  // Unless the user has paged: the one that has just closed, or else one that lasts.
  const telling = [
    cycles.findIndex(({ closesAt }) => closesAt === frame.step?.number),
    cycles.findIndex(({ endless }) => endless),
  ].find((found) => found >= 0);
  const index = (chosen ?? telling ?? 0) % cycles.length;
  const cycle = cycles[index];
  const isDrawn = cycle.links.length <= MOST_LINKS;
  const ending = survey.length
    ? `at step ${survey.length}`
    : `though not in its first ${survey.searched} steps`;

  return (
    <div className="cycle-card">
      <div className="row">
        <h2>Rejection cycle</h2>
        {cycles.length > 1 && (
          <span className="push cycle-pager small">
            <IconButton
              icon="previous"
              label="Earlier cycle"
              onClick={() => choose(index + cycles.length - 1)}
            />
            {index + 1} of {cycles.length}
            <IconButton icon="next" label="Later cycle" onClick={() => choose(index + 1)} />
          </span>
        )}
      </div>
      {isDrawn && (
        <CycleDiagram
          problem={problem}
          cycle={cycle}
          lit={cycle.links.map((link) => isMoving(frame, link))}
        />
      )}
      <p>
        <span className={isDrawn ? 'cycle-words' : undefined}>
          <Prose problem={problem} sentence={describeCycle(cycle)} />{' '}
        </span>
        {cycle.closesAt
          ? `It closes at step ${cycle.closesAt}.`
          : `It closes after step ${survey.searched}.`}{' '}
        <b>{outcome.terminates ? `The run still ends, ${ending}.` : 'The run never ends.'}</b>
      </p>
      <div className="row">
        {frame.step && (
          <button type="button" onClick={goToOutcome}>
            {outcome.terminates ? 'Exact outcome' : 'Exact limit'}
          </button>
        )}
        <button type="button" onClick={() => changeSettings({ show: 'why' })}>
          {outcome.terminates ? 'Why it ends' : 'Why this limit'}
        </button>
      </div>
    </div>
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
