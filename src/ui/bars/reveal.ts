import { least } from 'd3-array';
import type { Figure, Lane } from '../../figure/marks.ts';
import type { Scene } from '../../figure/scene.ts';
import type { Subject } from '../../state/spotlight.ts';

/** A row to bring into view and, in case it is too tall, the lane in it that matters most. */
interface Sight {
  row: Lane;
  lane?: Lane;
}

/** What is pinned, else the object in focus, else the first place where something changes. */
export function subjectIn(
  { rows, geometry }: Figure,
  { bars }: Scene,
  by: 'object' | 'agent',
  pinned: Subject | null,
  focus?: number,
): Sight | undefined {
  const object = pinned ? pinned.object : focus;
  const candidates = bars.filter(
    (bar) =>
      (object ?? bar.object) === bar.object &&
      (pinned?.agent === undefined
        ? bar.state !== 'held' || bar.marked
        : bar.agent === pinned.agent),
  );
  const topOf = (x: number) => geometry.row(x)?.y ?? 0;
  const bar = by === 'object' ? least(candidates, (x) => topOf(x.object)) : candidates[0];
  const wanted = by === 'object' ? (object ?? bar?.object) : (pinned?.agent ?? bar?.agent);
  const row = wanted === undefined ? undefined : rows.find((x) => x[by] === wanted);
  return row && { row, lane: bar && geometry.lane(bar.agent, bar.object) };
}

/** The cue that there is more below covers this many pixels. */
const CUE = 30;

/** Where to scroll a view of this height to, from `now`. */
export function scrollFor({ row, lane = row }: Sight, now: number, height: number): number {
  if (row.y >= now && row.y + row.height <= now + height - CUE) return now;
  return Math.max(row.y, Math.min(lane.y, lane.y + lane.height + 2 * CUE - height));
}
