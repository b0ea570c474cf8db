import { useMemo, useState } from 'react';
import type { Problem } from '../../../core/problem.ts';
import { useSetting, useShows } from '../../../state/settings.ts';
import { figure } from '../../../wording/counts.ts';
import { drawHeading, tally } from '../../../wording/fairness/draw.ts';
import { download } from '../../common/download.ts';
import { Icon } from '../../common/Icon.tsx';
import { Tabs } from '../../common/Tabs.tsx';
import { type Draw, alphabetical } from './draw.ts';
import { ByName, ByObject } from './RosterLists.tsx';

/** A longer roster would hold up the page, so it waits to be asked for. */
const MOST_NAMES_UNASKED = 1000;

const PARTS = [
  ['object', 'By object'],
  ['name', 'By name'],
  ['lottery', 'The lottery'],
] as const;

interface Props {
  problem: Problem;
  draw: Draw;
  /** Whether the lottery takes turns with the lists, and so needs a tab. */
  offersLottery: boolean;
}

/** Who gets what in a draw. It is also all that a printed page holds. */
export function Roster({ problem, draw: { roster, origin, csv }, offersLottery }: Props) {
  const [chosen, setPart] = useSetting('roster');
  const [isAsked, setAsked] = useState(false);
  const hasTools = useShows('tools');
  const agents = useMemo(() => alphabetical(problem), [problem]);
  const part = chosen === 'lottery' && !offersLottery ? 'object' : chosen;
  const List = part === 'name' ? ByName : ByObject;
  const save = () => download(`${problem.title} ${origin.name} draw ${origin.seed}`, 'csv', csv);
  return (
    <section className="roster" aria-label="Roster">
      <div className="row roster-heading">
        {problem.title && <p className="printed">{problem.title}</p>}
        <h2 aria-live="polite">{drawHeading(origin)}</h2>
        {hasTools && (
          <div className="row roster-tools">
            <Tabs
              label="Show the draw"
              options={offersLottery ? PARTS : PARTS.slice(0, 2)}
              value={part}
              onChange={setPart}
            />
            <div className="row">
              {part !== 'lottery' && (
                <button type="button" onClick={() => window.print()}>
                  Print
                </button>
              )}
              <button type="button" aria-label="Save the draw" onClick={save}>
                <Icon name="save" /> Save
              </button>
            </div>
          </div>
        )}
        {part !== 'lottery' && <p className="muted">{tally(roster)}</p>}
      </div>
      {part !== 'lottery' &&
        (isAsked || agents.length <= MOST_NAMES_UNASKED ? (
          <List problem={problem} roster={roster} agents={agents} />
        ) : (
          <button type="button" onClick={() => setAsked(true)}>
            List all {figure(agents.length)} names
          </button>
        ))}
    </section>
  );
}
