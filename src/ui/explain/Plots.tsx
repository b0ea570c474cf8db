import { scaleLinear } from 'd3-scale';
import { curveStepAfter, line } from 'd3-shape';
import { type ReactNode, useRef } from 'react';
import { toFloat } from '../../core/numbers/exact.ts';
import type { Span, TextMark } from '../../figure/marks.ts';
import { fitted } from '../../figure/text.ts';
import { showNumber } from '../../formats/numbers.ts';
import { spanAround } from '../../state/cursor.ts';
import { useNumberStyle } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { Marks } from '../bars/Marks.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { useBox } from '../common/use-box.ts';
import type { RunProps } from './run-props.ts';
import { explainer } from './worker.ts';

/** Past this many steps a dot for each would blur into the line. */
const MOST_DOTS = 50;

export function Plots({ source, problem, outcome, survey, step }: RunProps & { step?: number }) {
  const [numbers] = useNumberStyle();
  const wanted =
    survey.length !== null && survey.length <= 200 ? survey.length : spanAround(step ?? 1);
  const task = useTask(explainer, 'history', [source, survey.cycles, wanted]);
  const history = task.latest;
  if (!history) return <TaskStatus task={task} doing="Plotting the run" />;
  const { rejected, cutoffs, objects } = history;
  if (rejected.length === 0) return null;
  const frame = { steps: Math.max(2, rejected.length), step };
  const dots = rejected.length <= MOST_DOTS;
  const lowest = Math.min(-1, Math.floor(Math.min(...rejected)));
  const highest = Math.max(0, Math.ceil(Math.max(...rejected)));
  const limits = cutoffs
    .map((series) => ({ ...series, limit: outcome.cutoffs[series.object]!.time }))
    .sort((x, y) => y.limit.compare(x.limit));

  return (
    <div className="plots">
      <Plot
        {...frame}
        title={`Cut-off times${objects > cutoffs.length ? ` (${cutoffs.length} of ${objects})` : ''}`}
        domain={[0, 1]}
        ticks={[0, 1]}
        label={(time) => [String(time)]}
        margin={5.6}
      >
        {({ x, y, em }) => {
          let floor = -Infinity;
          return limits.map(({ object, points, limit }, index) => {
            const level = y(toFloat(limit));
            const below = (limits.length - 1 - index) * 0.9 * em;
            floor = Math.max(Math.min(level, y(0) + 0.8 * em - below), floor + 0.9 * em);
            const name = fitted(problem.objects[object].name, 0.85 * em, 2.2 * em);
            const spans = [`${name}: `, showNumber(limit, numbers)];
            const last = points.at(-1);
            const path = line<number[]>(
              ([k]) => x(k),
              ([, time]) => y(time),
            ).curve(curveStepAfter);
            return (
              <g key={object} data-object={object}>
                <line className="limit" x1={x(1)} x2={x(frame.steps)} y1={level} y2={level} />
                <path
                  className="series"
                  d={path(last ? [...points, [frame.steps, last[1]]] : []) ?? ''}
                />
                {dots &&
                  points.map(([k, time]) => (
                    <circle key={k} cx={x(k)} cy={y(time)} r={0.18 * em} />
                  ))}
                <Marks
                  marks={[
                    {
                      ...words(x(frame.steps) + 0.5 * em, floor, spans, em),
                      ink: 'accent',
                      bold: true,
                    },
                  ]}
                />
              </g>
            );
          });
        }}
      </Plot>
      <Plot
        {...frame}
        title="Measure rejected, log scale"
        domain={[lowest, highest]}
        ticks={scaleLinear([lowest, highest], [0, 1]).ticks(4).filter(Number.isInteger)}
        label={(power) => [
          { text: power === 0 ? '1' : `10^${String(power).replace('-', '−')}`, exact: true },
        ]}
        margin={1}
      >
        {({ x, y, em }) => (
          <>
            <path
              className="series"
              d={
                line<number>(
                  (_, k) => x(k + 1),
                  (power) => y(power),
                )(rejected) ?? ''
              }
            />
            {dots &&
              rejected.map((power, k) => (
                <circle key={k} cx={x(k + 1)} cy={y(power)} r={0.18 * em} />
              ))}
          </>
        )}
      </Plot>
    </div>
  );
}

const words = (x: number, y: number, spans: Span[], em: number): TextMark => ({
  kind: 'text',
  x,
  y,
  spans,
  size: 0.85 * em,
  ink: 'muted',
});

interface PlotProps {
  title: string;
  steps: number;
  /** The step on view, which is marked. */
  step?: number;
  domain: [number, number];
  ticks: number[];
  label(value: number): Span[];
  /** On the right, in ems. */
  margin: number;
  children(scales: { x(step: number): number; y(value: number): number; em: number }): ReactNode;
}

/** Axes for something plotted against the step. */
function Plot({ title, steps, step, domain, ticks, label, margin, children }: PlotProps) {
  const ref = useRef<HTMLDivElement>(null);
  const { width = 0, height = 0, em = 0 } = useBox(ref) ?? {};
  const x = scaleLinear([1, steps], [2.9 * em, width - margin * em]);
  const y = scaleLinear(domain, [height - 1.6 * em, 0.6 * em]);
  const bottom = height - 0.6 * em;
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <div ref={ref} className="plot">
        {width > 0 && (
          <svg
            width={width}
            height={height}
            role="img"
            aria-label={`${title}, for steps 1 to ${steps}`}
          >
            {step !== undefined && step <= steps && (
              <line className="now" x1={x(step)} x2={x(step)} y1={y(domain[0])} y2={y(domain[1])} />
            )}
            {ticks.map((tick) => (
              <line key={tick} className="grid" x1={x(1)} x2={x(steps)} y1={y(tick)} y2={y(tick)} />
            ))}
            <Marks
              marks={[
                words(0, bottom, ['step'], em),
                ...ticks.map((tick) => ({
                  ...words(2.5 * em, y(tick), label(tick), em),
                  anchor: 'end' as const,
                })),
                ...x
                  .ticks(5)
                  .filter(Number.isInteger)
                  .map((k) => ({
                    ...words(x(k), bottom, [String(k)], em),
                    anchor: 'middle' as const,
                  })),
              ]}
            />
            {children({ x, y, em })}
          </svg>
        )}
      </div>
    </figure>
  );
}
