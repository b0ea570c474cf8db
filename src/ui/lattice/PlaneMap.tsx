import type { Fraction } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { type Two, type Spot, printAxes } from '../../formats/links/lattice.ts';
import { changeSettings, useShows } from '../../state/settings.ts';
import { AgentName } from '../common/Name.tsx';
import { type Handle, Plane } from './Plane.tsx';
import type { Region } from './use-region.ts';
import { type Point, carried, nearest, pointOf } from './stops.ts';

/** An allocation to draw. Its place comes from the worker, and so a moment after its spot. */
export interface Placed {
  name: string;
  place: Two<Fraction> | null;
}

interface Props {
  problem: Problem;
  region: Region;
  atStake: number[];
  /** The first of these are the spots; the rest follow from them. */
  placed: Placed[];
  spots: Spot[];
  onChange(spots: Spot[]): void;
}

/** Ties the plane's handles to spots, and its axes to agents. */
export function PlaneMap({ problem, region, atStake, placed, spots, onChange }: Props) {
  const { axes, edges, stops } = region;
  const hasTools = useShows('tools');
  const spotAt = (point: Point): Spot => ({ losses: nearest(stops, point).losses, axes });

  /** A spot that is a stop needs no worker to place it, so that quick keys lose no step. */
  function stopOf(spot?: Spot) {
    if (!spot || !('axes' in spot) || printAxes(spot.axes) !== printAxes(axes)) return undefined;
    return stops.find(({ losses }) => losses.every((loss, k) => loss.equals(spot.losses[k])));
  }

  const known = placed.every(({ place }) => place) ? placed : [];
  const points = known.map(({ place }, index) => stopOf(spots[index])?.at ?? pointOf(place!));
  const handles = known.map(({ name, place }, index): Handle => {
    const told = axes
      .map((i, k) => `${problem.agents[i].name} ${place![k].toFraction()} of the way to her worst`)
      .join(', ');
    if (name === 'Join' || name === 'Meet') {
      const pick = name === 'Join' ? Math.min : Math.max;
      const at: Point = [pick(points[0][0], points[1][0]), pick(points[0][1], points[1][1])];
      return { name, told, at, onMove: (to) => onChange(carried(points, name, to).map(spotAt)) };
    }
    const onMove = (to: Point) => onChange(spots.with(index, spotAt(to)));
    return { name, told, at: points[index], onMove: spots[index] && onMove };
  });

  const label = (axis: 0 | 1) =>
    !hasTools ? (
      <AgentName problem={problem} agent={axes[axis]} />
    ) : (
      <select
        aria-label={axis === 0 ? 'Agent across' : 'Agent upward'}
        value={axes[axis]}
        onChange={({ target }) =>
          changeSettings({
            route: printAxes(axes.with(axis, Number(target.value)) as Two<number>),
          })
        }
      >
        {atStake
          .filter((agent) => agent !== axes[1 - axis])
          .map((agent) => (
            <option key={agent} value={agent}>
              {problem.agents[agent].name}
            </option>
          ))}
      </select>
    );

  return <Plane edges={edges} stops={stops} handles={handles} axes={[label(0), label(1)]} />;
}
