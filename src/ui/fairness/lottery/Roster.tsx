import { useMemo, useState } from 'react';
import type { Seat } from '../../../core/fairness/lottery/roster.ts';
import { groupBy } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { useSetting, useShows } from '../../../state/settings.ts';
import { counted } from '../../../wording/fairness/allocations.ts';
import { choiceLabel, drawHeading, tally } from '../../../wording/fairness/draw.ts';
import { download } from '../../common/download.ts';
import { Icon } from '../../common/Icon.tsx';
import { AgentName, ObjectName } from '../../common/Name.tsx';
import { Tabs } from '../../common/Tabs.tsx';
import { type Draw, alphabetical } from './draw.ts';

/** A longer roster would hold up the page, so it waits to be asked for. */
const MOST_NAMES_UNASKED = 1000;
/** A longer group may run on into the next column. */
const MOST_KEPT_TOGETHER = 10;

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
      <div className="row">
        <div className="roster-heading" role="status">
          {problem.title && <p className="printed">{problem.title}</p>}
          <h2>{drawHeading(origin)}</h2>
          {part !== 'lottery' && <p className="muted">{tally(roster)}</p>}
        </div>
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
      </div>
      {part !== 'lottery' &&
        (isAsked || agents.length <= MOST_NAMES_UNASKED ? (
          <List problem={problem} roster={roster} agents={agents} />
        ) : (
          <button type="button" onClick={() => setAsked(true)}>
            List all {counted(agents.length)} names
          </button>
        ))}
    </section>
  );
}

interface ListProps {
  problem: Problem;
  roster: Seat[][];
  /** In the order in which to list them. */
  agents: number[];
}

const Choice = ({ seat }: { seat: Seat }) => (
  <span className="choice">{choiceLabel(seat.choice)}</span>
);

function ByObject({ problem, roster, agents }: ListProps) {
  const seats = groupBy(
    agents.flatMap((agent) => roster[agent]),
    ({ object }) => object,
  );
  const leftOut = agents.filter((agent) => roster[agent].length === 0);
  const isSingle =
    problem.objects.length > MOST_KEPT_TOGETHER && problem.objects.every((x) => x.capacity <= 1);
  const classOf = ({ length }: unknown[]) => (length > MOST_KEPT_TOGETHER ? 'long' : '');
  return (
    <div className={isSingle ? 'roster-objects single' : 'roster-objects'}>
      {problem.objects.map(({ name, capacity }, object) => {
        const taken = seats.get(object) ?? [];
        return (
          <section key={object} className={classOf(taken)}>
            <h3>
              <ObjectName problem={problem} object={object} />{' '}
              {(capacity !== 1 || taken.length === 0) && (
                <span className="choice">
                  {taken.length} of {counted(capacity)}
                </span>
              )}
            </h3>
            <ul aria-label={name}>
              {taken.map((seat, key) => (
                <li key={key}>
                  <AgentName problem={problem} agent={seat.agent} /> <Choice seat={seat} />
                </li>
              ))}
            </ul>
          </section>
        );
      })}
      {leftOut.length > 0 && (
        <section className={`unplaced ${classOf(leftOut)}`}>
          <h3 className="left-out">Left out</h3>
          <ul aria-label="Left out">
            {leftOut.map((agent) => (
              <li key={agent}>
                <AgentName problem={problem} agent={agent} />
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}

function ByName({ problem, roster, agents }: ListProps) {
  return (
    <ul className="roster-names" aria-label="By name">
      {agents.map((agent) => (
        <li key={agent}>
          <span>
            <AgentName problem={problem} agent={agent} />
          </span>{' '}
          <div>
            {roster[agent].length === 0 && <p className="left-out">left out</p>}
            {roster[agent].map((seat, key) => (
              <p key={key}>
                <ObjectName problem={problem} object={seat.object} /> <Choice seat={seat} />
              </p>
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
