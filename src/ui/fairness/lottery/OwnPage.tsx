import { rowSum } from '../../../core/allocation.ts';
import { choiceNumber } from '../../../core/fairness/choices.ts';
import type { Seat } from '../../../core/fairness/lottery/roster.ts';
import { unique } from '../../../core/lists.ts';
import { type Fraction, ZERO, isZero, ratio, toFloat } from '../../../core/numbers/exact.ts';
import { OUTSIDE, type Problem } from '../../../core/problem.ts';
import { agentColour } from '../../../figure/palette.ts';
import { useTask } from '../../../state/task.ts';
import { checker } from '../../../state/workers.ts';
import { titleOf } from '../../../wording/fairness/allocations.ts';
import { choiceLabel } from '../../../wording/fairness/draw.ts';
import {
  whatYouGet,
  whereItComesFrom,
  whyThisResult,
} from '../../../wording/fairness/own-result.ts';
import { isShort, showNumber } from '../../../wording/numbers.ts';
import { say } from '../../../wording/sentence.ts';
import type { Tabled } from '../../../worker/fairness/outcomes.ts';
import { Estimated } from '../../common/estimated.ts';
import { Icon } from '../../common/Icon.tsx';
import { ObjectName } from '../../common/Name.tsx';
import { Num, Typeset } from '../../common/Num.tsx';
import { Prose } from '../../common/Prose.tsx';
import { TaskStatus } from '../../common/TaskStatus.tsx';
import { ChartBar } from '../ChartBar.tsx';
import type { Draw } from './draw.ts';

/** Further down a list, only the objects that she has a chance of are shown. */
const MOST_WITHOUT_CHANCE = 12;

interface Props {
  problem: Problem;
  subject: [source: string, name: string, typed: string | null];
  outcome: Tabled;
  agent: number;
  /** Null before a draw, and undefined while one is made. */
  draw: Draw | null | undefined;
}

/** One agent's result, the reason for it, and the chances that she had. */
export function OwnPage({ problem, subject, outcome, agent, draw }: Props) {
  const misses = useTask(checker, 'misses', draw ? [...subject, draw.origin.seed, agent] : null);
  const seats = draw?.roster[agent];
  const reason =
    seats && misses.value && whyThisResult(outcome.allocation[agent], seats, misses.value);
  const news = seats ? whatYouGet(seats) : draw === null ? 'nothing has been drawn yet.' : '…';
  return (
    <section className="own-page stack" aria-label="Your result">
      <div role="status">
        <h2>
          <Prose problem={problem} sentence={say`${{ agent }}, ${news}`} />
        </h2>
        <p className="said">{reason && <Prose problem={problem} sentence={reason} />}</p>
      </div>
      <TaskStatus task={misses} doing="Finding the reason" />
      <Estimated value={outcome.estimate !== undefined}>
        <Chances
          problem={problem}
          agent={agent}
          outcome={outcome}
          seats={seats}
          name={subject[1]}
        />
      </Estimated>
      {draw && <p className="muted">{whereItComesFrom(draw.origin)}</p>}
    </section>
  );
}

type ChancesProps = Pick<Props, 'problem' | 'agent' | 'outcome'> & { name: string; seats?: Seat[] };

function Chances({ problem, agent, outcome: { allocation, estimate }, name, seats }: ChancesProps) {
  const person = problem.agents[agent];
  const shares = allocation[agent];
  const listed = person.preferences
    .flat()
    .filter((a, k) => k < MOST_WITHOUT_CHANCE || shares.has(a));
  const rows = unique([...listed, ...shares.keys()]).map((a): [number, Fraction] => [
    a,
    shares.get(a) ?? ZERO,
  ]);
  const unmet = ratio(person.demand).sub(rowSum(allocation, agent));
  if (!isZero(unmet)) rows.push([OUTSIDE, unmet]);
  const isDrawn = (object: number) =>
    object === OUTSIDE ? seats?.length === 0 : seats?.some((seat) => seat.object === object);
  return (
    <table className="plain own-chances" aria-label="Your chances">
      <thead>
        <tr>
          <th scope="col" colSpan={2}>
            Your list
          </th>
          <th scope="col">
            {person.demand > 1 ? 'Expected number' : 'Your chance'} under {titleOf(name)}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([object, chance]) => (
          <tr key={object} className={isDrawn(object) ? 'drawn' : undefined}>
            <td className="choice">
              {object !== OUTSIDE && choiceLabel(choiceNumber(person, object))}
            </td>
            <th scope="row">
              {object === OUTSIDE ? 'No place' : <ObjectName problem={problem} object={object} />}
              {isDrawn(object) && (
                <span className="holds" role="img" aria-label="drawn">
                  <Icon name="check" />
                </span>
              )}
            </th>
            <td>
              <ChartBar part={toFloat(chance) / person.demand} colour={agentColour(agent)}>
                {person.demand > 1 || estimate ? (
                  <Num value={chance} />
                ) : (
                  <Percent value={chance} />
                )}
              </ChartBar>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A chance as most people read one, and exactly too where that is short. */
function Percent({ value }: { value: Fraction }) {
  const { text, exact } = showNumber(value, 'percent');
  return (
    <>
      <Typeset text={text} />
      {!exact && isShort(value) && <span className="choice"> ({value.toFraction()})</span>}
    </>
  );
}
