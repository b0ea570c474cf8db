import { type Shares, curve } from '../../core/fairness/dominance.ts';
import { type Fraction, toFloat } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { agentColour } from '../../figure/palette.ts';
import { ObjectName } from '../common/Name.tsx';
import { Estimated } from '../common/estimated.ts';
import { Num } from '../common/Num.tsx';
import './curves.css';

/** A longer list is shown only where a curve rises, and only this far. */
const [SHORT_LIST, MOST_COLUMNS] = [6, 30];

interface Series {
  title: string;
  shares: Shares;
  estimated: boolean;
}

/** The first series is a filled area and the second a dashed line, here and in every key. */
export function SeriesKey({ index, agent }: { index: number; agent?: number }) {
  const background = index === 0 && agent !== undefined ? agentColour(agent) : undefined;
  return <span className={`series-key series-${index}`} style={{ background }} aria-hidden />;
}

interface Props {
  problem: Problem;
  agent: number;
  series: Series[];
}

/** An agent's chance of each object or better, down her true list, under two lotteries. */
export function Curves({ problem, agent, series }: Props) {
  const { name, preferences, demand } = problem.agents[agent];
  const curves = series.map(({ shares }) => curve(preferences, shares));
  const rises = (tie: number[]) => series.some(({ shares }) => tie.some((a) => shares.has(a)));
  const ranks = [...preferences.keys()].filter(
    (rank) => preferences.length <= SHORT_LIST || rises(preferences[rank]),
  );
  // The outside option matters only if she may get an object that is worse than it.
  const outside = preferences.length;
  if (ranks.length === 0 || curves.some((F) => F[outside].lt(1n))) ranks.push(outside);
  const shown = ranks.slice(0, MOST_COLUMNS);
  const steps = (F: Fraction[]) =>
    shown.map((rank, x) => `V${1 - toFloat(F[rank]) / demand}H${x + 1}`).join('');

  return (
    <div className="curves" role="group" aria-label={`Curves of ${name}`} tabIndex={0}>
      <div className="curves-sheet" style={{ minWidth: `${2.5 + 3.3 * shown.length}rem` }}>
        <div className="curves-plot" aria-hidden>
          <span>{demand}</span>
          <svg viewBox={`0 0 ${shown.length} 1`} preserveAspectRatio="none">
            <path className="frame" d={`M0 0H${shown.length}M0 1H${shown.length}`} />
            <path d={`M0 1${steps(curves[0])}V1z`} fill={agentColour(agent)} />
            <path className="dashed" d={`M0 1${steps(curves[1])}`} />
          </svg>
          <span>0</span>
        </div>
        <table aria-label={`Chance that ${name} gets each object or better`}>
          <thead>
            <tr>
              <td />
              {shown.map((rank) => (
                <th key={rank} scope="col">
                  {preferences[rank]?.map((object, place) => (
                    <span key={object}>
                      {place > 0 && ' ~ '}
                      <ObjectName problem={problem} object={object} />
                    </span>
                  )) ?? 'outside'}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {series.map(({ title, estimated }, index) => (
              <tr key={index}>
                <th scope="row" title={title}>
                  <SeriesKey index={index} agent={agent} />
                  <span className="visually-hidden">{title}</span>
                </th>
                {shown.map((rank) => {
                  const value = curves[index][rank];
                  return (
                    <td key={rank} className={value.gt(curves[1 - index][rank]) ? 'ahead' : ''}>
                      <Estimated value={estimated}>
                        <Num value={value} />
                      </Estimated>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
        {ranks.length > shown.length && (
          <p className="muted small">
            The curves rise at {ranks.length - shown.length} more places.
          </p>
        )}
      </div>
    </div>
  );
}
