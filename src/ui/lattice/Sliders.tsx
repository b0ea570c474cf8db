import { ratio, toFloat } from '../../core/numbers/exact.ts';
import type { Spot } from '../../formats/links/lattice.ts';

/** A slider stops at every bend of the route, and in at least this many places. */
const LEAST_STOPS = 12;

interface Props {
  /** Until the route is known, a slider has only its two ends. */
  legs: number | null;
  spots: Spot[];
  onChange(spots: Spot[]): void;
}

/** For fair allocations that lie on one line: a slider along it for each spot. */
export function Sliders({ legs, spots, onChange }: Props) {
  const stops = legs ? legs * Math.ceil(LEAST_STOPS / legs) : 1;
  return (
    <div className="lattice-sliders">
      {spots.map((spot, index) => {
        const name = spots.length > 1 ? 'ABC'[index] : '';
        const { position, favourite } =
          'axes' in spot ? { position: spot.losses[0], favourite: null } : spot;
        return (
          <div key={name} className="lattice-slider">
            {name && <b className="pin">{name}</b>}
            <b>Best: DC</b>
            <input
              type="range"
              aria-label={name || 'From the best fair allocation to the worst'}
              aria-valuetext={`${position.toFraction()} of the way to the worst`}
              max={stops}
              value={Math.round(toFloat(position) * stops)}
              onChange={({ target }) =>
                onChange(
                  spots.with(index, { position: ratio(target.valueAsNumber, stops), favourite }),
                )
              }
            />
            <b>Worst</b>
          </div>
        );
      })}
    </div>
  );
}
