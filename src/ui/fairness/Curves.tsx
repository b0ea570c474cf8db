import { useMemo } from 'react';
import { surelyDiffer } from '../../core/fairness/sampling.ts';
import type { Fraction } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { agentColour } from '../../figure/palette.ts';
import { type Series, curvesOf, curvesPicture, curvesPlot } from '../../figure/plots/curves.ts';
import { useSetting } from '../../state/settings.ts';
import { type Drawing, Plot } from '../bars/Plot.tsx';
import { ObjectName } from '../common/Name.tsx';
import { Estimated } from '../common/estimated.ts';
import { Num } from '../common/Num.tsx';
import './curves.css';

/** The first series is a filled area and the second a dashed line, here and in every key. */
export function SeriesKey({ index, agent }: { index: number; agent?: number }) {
  const background = index === 0 && agent !== undefined ? agentColour(agent) : undefined;
  return <span className={`series-key series-${index}`} style={{ background }} aria-hidden />;
}

interface Props {
  problem: Problem;
  agent: number;
  series: Series[];
  /** Whether to spell out the key, where no heading nearby does. */
  namesRows?: boolean;
}

/** An agent's chance of each object or better, down her true list, under two lotteries. */
export function Curves({ problem, agent, series, namesRows }: Props) {
  const [numbers] = useSetting('numbers');
  const { name } = problem.agents[agent];
  const curves = useMemo(() => curvesOf(problem, agent, series), [problem, agent, series]);
  const drawing = useMemo(
    (): Drawing => ({
      title: `Curves of ${name}`,
      onScreen: (box) => curvesPlot(curves, box),
      inFile: (box) => curvesPicture(curves, box, numbers),
    }),
    [name, curves, numbers],
  );
  const { columns, omitted } = curves;
  const isAhead = ([x, y]: Fraction[], index: number) =>
    (index === 0 ? x.gt(y) : y.gt(x)) && surelyDiffer(x, y, series[0].estimate, series[1].estimate);

  return (
    <div className="curves" role="group" aria-label={drawing.title} tabIndex={0}>
      <div className="curves-sheet" style={{ minWidth: `${1.6 + 2.7 * columns.length}rem` }}>
        <Plot drawing={drawing} />
        <table aria-label={`Chance that ${name} gets each object or better`}>
          <thead>
            <tr>
              <td />
              {columns.map(({ tie }, at) => (
                <th key={at} scope="col">
                  {tie?.map((object, place) => (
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
            {series.map(({ title, estimate }, index) => (
              <tr key={index}>
                <th scope="row" title={title}>
                  <SeriesKey index={index} agent={agent} />
                  <span className="visually-hidden">{title}</span>
                </th>
                {columns.map(({ values }, at) => (
                  <td key={at} className={isAhead(values, index) ? 'ahead' : ''}>
                    <Estimated value={estimate !== undefined}>
                      <Num value={values[index]} />
                    </Estimated>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {namesRows && (
          <p className="row muted small" aria-hidden>
            {series.map(({ title }, index) => (
              <span key={index}>
                <SeriesKey index={index} agent={agent} /> {title}
              </span>
            ))}
          </p>
        )}
        {omitted > 0 && <p className="muted small">The curves rise at {omitted} more places.</p>}
      </div>
    </div>
  );
}
