import { type Fraction, max, toFloat } from '../../../core/numbers/exact.ts';
import { choiceRows, showCount } from '../../../wording/fairness/compare.ts';
import { aboutPreferring, howManyPrefer } from '../../../wording/fairness/preferences.ts';
import { Rounded } from '../../common/Num.tsx';
import { ChartBar } from '../ChartBar.tsx';
import type { Compared } from './compared.ts';

const COLOURS = ['var(--accent)', 'var(--neutral)'];

/** What an organiser asks: how many get which choice, and how many gain and lose. */
export function Summary({ sides, agents, titles }: Compared) {
  const rows = choiceRows(sides.map(({ choices }) => choices));
  const most = toFloat(rows.flatMap(({ counts }) => counts).reduce(max));
  return (
    <>
      <div className="row chart-key">
        <h2>Expected number who get each choice</h2>
        {titles.map((title, side) => (
          <span key={side} className="small">
            <i style={{ background: COLOURS[side] }} /> {title}
          </span>
        ))}
      </div>
      <ul className="choice-chart" aria-label="Expected number by choice">
        {rows.map(({ title, counts }) => (
          <li key={title}>
            <span>{title}</span>
            {counts.map((count, side) => (
              <ChartBar key={side} part={toFloat(count) / most} colour={COLOURS[side]}>
                <span className="visually-hidden"> {titles[side]}: </span>
                <Count value={count} estimated={sides[side].estimate !== undefined} />
              </ChartBar>
            ))}
          </li>
        ))}
      </ul>
      <ul className="stances" aria-label="Who gains">
        {howManyPrefer(agents, titles).map(([count, stance], key) => (
          <li key={key}>
            <b>{count}</b> {stance}
          </li>
        ))}
      </ul>
      <p className="muted small">
        {aboutPreferring(
          agents,
          sides.some(({ estimate }) => estimate),
        )}
      </p>
    </>
  );
}

function Count({ value, estimated }: { value: Fraction; estimated: boolean }) {
  const { text, exact } = showCount(value, estimated);
  return exact || estimated ? text : <Rounded value={value} text={text} />;
}
