import { rounds } from '../dc/procedure.ts';
import type { Schedule } from '../schedule.ts';
import { waiting } from '../limit/waiting.ts';
import type { Market } from '../market.ts';
import { watchChains } from './chains.ts';
import { type Cycle, cycleKey } from './cycle.ts';
import { endlessCycles, watchCycle } from './endless.ts';
import { withParts } from './parts.ts';

/** What playing the start of a run shows. docs/cycles.md tells how far it goes. */
export interface Survey {
  /** The number of steps, if the run ends within those searched. */
  length: number | null;
  /** The number of steps played. */
  searched: number;
  /** In the order in which they close; at most `MOST_ENDLESS` endless ones and `MOST_OTHERS` others. */
  cycles: Cycle[];
}

/** With fewer endless cycles than this, they cover every link that carries pieces for ever. */
const MOST_ENDLESS = 24;
const MOST_OTHERS = 12;

/** How many steps it is reasonable to play through unasked. */
export const searchHorizon = ({ lists }: Market): number =>
  Math.max(10, Math.min(2000, Math.floor(100_000 / lists.length)));

/** Plays the start of a run to find its rejection cycles and, if it is short, its length. */
export function surveyRun(market: Market, outcome: Schedule): Survey {
  const horizon = searchHorizon(market);
  const found = endlessCycles(waiting(market, outcome), MOST_ENDLESS);
  const endless = withParts(market, outcome, found, horizon).map((links) => ({
    cycle: { links, closesAt: null, endless: true } as Cycle,
    watch: watchCycle(market, links),
  }));
  const known = new Set(endless.map(({ cycle }) => cycleKey(cycle.links)));
  const others: Cycle[] = [];
  const watch = watchChains();
  let searched = 0;
  let length: number | null = null;

  for (const round of rounds(market)) {
    searched++;
    if (round.rejections.length === 0) length = searched;
    const open = endless.filter(({ cycle }) => cycle.closesAt === null);
    for (const { cycle, watch } of open) {
      const links = watch(round);
      if (links) Object.assign(cycle, { links, closesAt: searched });
    }
    for (const links of others.length < MOST_OTHERS ? watch(round) : []) {
      if (known.has(cycleKey(links)) || others.length === MOST_OTHERS) continue;
      known.add(cycleKey(links));
      others.push({ links, closesAt: searched, endless: false });
    }
    if (searched === horizon || (endless.length > 0 && open.length === 0)) break;
  }
  const cycles = [...endless.map(({ cycle }) => cycle), ...others];
  cycles.sort((x, y) => (x.closesAt ?? horizon + 1) - (y.closesAt ?? horizon + 1));
  return { length, searched, cycles };
}
