// The part of an object's loss that each link of an endless cycle carries: see docs/cycles.md.
import { rounds } from '../dc/procedure.ts';
import { type Interval, type Schedule, measure } from '../schedule.ts';
import { nextInLine } from '../limit/wanting.ts';
import { groupBy, unique } from '../lists.ts';
import type { Market } from '../market.ts';
import { type Fraction, ratio } from '../numbers/exact.ts';
import type { Link } from './cycle.ts';

/** A part that the outcome does not give must be the same in all the losses of these steps. */
const WATCHED = { from: 31, to: 60, fewest: 3 };

const keyOf = ({ agent, object }: Pick<Interval, 'agent' | 'object'>) => `${agent} ${object}`;

/**
 * Late in the run only those next in line lose an object, and all who hold it lose alike. So the
 * outcome gives the part, unless one of several ends with none: only the steps show if she shares.
 */
export function withParts(
  market: Market,
  outcome: Schedule,
  cycles: Link[][],
  horizon: number,
): Link[][] {
  const lines = nextInLine(market, outcome);
  const held = new Set(outcome.intervals.map(keyOf));
  const losersAt = (object: number) => lines[object]!.instead;
  const unclear = unique(cycles.flat().map(({ from }) => from)).filter(
    (object) =>
      losersAt(object).length > 1 &&
      losersAt(object).some(({ agent }) => !held.has(keyOf({ agent, object }))),
  );
  const losses = unclear.length > 0 && horizon >= WATCHED.to ? lateLosses(market, unclear) : [];

  function partOf({ from, agents }: Link): Fraction | undefined {
    if (!unclear.includes(from)) return ratio(agents.length, losersAt(from).length);
    const seen = losses
      .filter(([{ object }]) => object === from)
      .map((loss) => ratio(measure(loss.filter((x) => agents.includes(x.agent))), measure(loss)));
    const isSteady = seen.length >= WATCHED.fewest && seen.every((x) => x.equals(seen[0]));
    return isSteady && seen[0].gt(0n) ? seen[0] : undefined;
  }
  return cycles.map((links) => links.map((link) => ({ ...link, part: partOf(link) })));
}

/** What one of these objects takes from its holders in one watched step, for each such event. */
function lateLosses(market: Market, objects: number[]): Interval[][] {
  const losses: Interval[][] = [];
  let step = 0;
  for (const { rejections, next } of rounds(market)) {
    if (++step < WATCHED.from) continue;
    const holders = new Set(next.held.map(keyOf));
    const taken = rejections.filter((x) => objects.includes(x.object) && holders.has(keyOf(x)));
    losses.push(...groupBy(taken, ({ object }) => object).values());
    if (step === WATCHED.to) break;
  }
  return losses;
}
