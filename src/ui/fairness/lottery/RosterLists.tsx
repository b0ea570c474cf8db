import type { Seat } from '../../../core/fairness/lottery/roster.ts';
import { groupBy } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import { figure } from '../../../wording/counts.ts';
import { choiceLabel } from '../../../wording/fairness/draw.ts';
import { AgentName, ObjectName } from '../../common/Name.tsx';

/** A longer group may run on into the next column. */
const MOST_KEPT_TOGETHER = 10;
/** Past this many objects of one seat each, an object and its agent share a line. */
const MOST_HEADED = 10;

interface ListProps {
  problem: Problem;
  roster: Seat[][];
  /** In the order in which to list them. */
  agents: number[];
}

const Choice = ({ seat }: { seat: Seat }) => (
  <span className="choice">{choiceLabel(seat.choice)}</span>
);

export function ByObject({ problem, roster, agents }: ListProps) {
  const seats = groupBy(
    agents.flatMap((agent) => roster[agent]),
    ({ object }) => object,
  );
  const leftOut = agents.filter((agent) => roster[agent].length === 0);
  const hasCapacities = problem.objects.some(({ capacity }) => capacity > 1);
  const isSingle = !hasCapacities && problem.objects.length > MOST_HEADED;
  const classOf = ({ length }: unknown[]) => (length > MOST_KEPT_TOGETHER ? 'long' : '');
  return (
    <div className={isSingle ? 'roster-objects single' : 'roster-objects'}>
      {problem.objects.map(({ name, capacity }, object) => {
        const taken = seats.get(object) ?? [];
        return (
          <section key={object} className={classOf(taken)}>
            <h3>
              <ObjectName problem={problem} object={object} />{' '}
              {(hasCapacities || taken.length === 0) && (
                <span className="choice">
                  {taken.length} of {figure(capacity)}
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

export function ByName({ problem, roster, agents }: ListProps) {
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
