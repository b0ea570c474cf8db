import { scaleLinear, scaleSqrt } from 'd3-scale';
import { useRef } from 'react';
import { ZERO, isZero, max, ratio, toFloat } from '../../core/numbers/exact.ts';
import { showNumber } from '../../formats/numbers.ts';
import { useNumberStyle } from '../../state/settings.ts';
import type { Sweep } from '../../worker/division.worker.ts';
import { useBox } from '../common/use-box.ts';

interface Props {
  sweep: Sweep;
  q: number;
  onPick(q: number): void;
}

/** Half the width of the slider's thumb, so that each point stands over its place on the slider. */
const INSET = 8;

const diamond = (x: number, y: number, r: number) =>
  `M${x - r},${y}l${r},${-r} ${r},${r} ${-r},${r}z`;

export function DistancePlot({ sweep, q, onPick }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height, em } = useBox(ref) ?? { width: 0, height: 0, em: 0 };
  const [numbers] = useNumberStyle();
  const top = sweep.reduce((most, { distance }) => max(most, distance), ZERO);
  const x = scaleLinear([1, Math.max(2, sweep.length)], [INSET, width - INSET]);
  // On a linear scale the first few points would flatten all the rest.
  const y = scaleSqrt([0, toFloat(top) || 1], [height - 0.4 * em, 1.9 * em]);
  const step = x(2) - x(1);
  const reach = Math.max(0, Math.min(INSET, step / 2));
  const radius = Math.max(0, Math.min(0.27 * em, 0.36 * step));
  const exact = sweep.filter(({ distance }) => isZero(distance)).map((point) => point.q);
  const where = exact.length > 0 ? `at q = ${exact.join(', ')}` : 'nowhere';
  const label = `Distance from the lottery above, for q up to ${sweep.length}. It is 0 ${where}.`;
  return (
    <div ref={ref} className="distance-plot">
      <p className="muted" aria-hidden>
        <span>
          Distance <span className="roomy">from the lottery above</span>
        </span>
        <span className="key">exact</span>
        <span className="key stable">strongly stable</span>
      </p>
      <svg width={width} height={height} role="img" aria-label={label}>
        <line className="base" x1={0} x2={width} y1={y(0)} y2={y(0)} />
        {(isZero(top) ? [ZERO] : [ZERO, top.div(ratio(4)), top]).map((value, key) => (
          <text key={key} x={-0.4 * em} y={y(toFloat(value)) + 0.33 * em}>
            {showNumber(value, numbers).text}
          </text>
        ))}
        {sweep.map((point) => {
          const [cx, cy] = [x(point.q), y(toFloat(point.distance))];
          const classes = [point.q === q && 'current', isZero(point.distance) && 'exact'];
          return (
            <g
              key={point.q}
              className={classes.filter(Boolean).join(' ')}
              onClick={() => onPick(point.q)}
            >
              <title>{`q = ${point.q}: ${showNumber(point.distance, numbers).text}`}</title>
              <rect
                x={cx - reach}
                width={2 * reach}
                y={1.4 * em}
                height={height - 1.4 * em}
                rx={4}
              />
              <line x1={cx} x2={cx} y1={y(0)} y2={cy} />
              {point.stronglyStable ? (
                <path d={diamond(cx, cy, 1.25 * radius)} />
              ) : (
                <circle cx={cx} cy={cy} r={radius} />
              )}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
