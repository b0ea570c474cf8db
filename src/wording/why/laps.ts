// What Why says of a run's cycles: how they shrink, or why they stop.
import type { Arrow } from '../../core/cycles/network.ts';
import type { Ending } from '../../core/explain/ending.ts';
import type { Leak } from '../../core/explain/leak.ts';
import type { Irregularity, Laps } from '../../core/explain/series.ts';
import type { Shrinking } from '../../core/explain/shrinking.ts';
import { ONE, ratio } from '../../core/numbers/exact.ts';
import { counted } from '../counts.ts';
import { type Sentence, agentList, agree, joined, listed, objectList, say } from '../sentence.ts';

const IRREGULARITIES: Record<Irregularity, string> = {
  overlapping: 'It overlaps another endless cycle',
  fed: 'Another endless cycle keeps feeding it',
  vanishing: 'It passes a share that shrinks to nothing',
  uneven: 'Its pieces take different numbers of steps to go round',
  unsettled: 'Its laps follow no one factor in the steps searched',
};

export const tellNoCycle = (ending: Ending): Sentence =>
  say`No rejection cycle closes${ending.kind === 'after' ? ` in the first ${ending.step} steps` : ''}.`;

/** The graph's key in a few words, beside the card's heading. */
export function briefKey(arrows: Arrow[]): string {
  if (new Set(arrows.map(({ endless }) => endless)).size > 1) return 'solid: for ever';
  return arrows.some(({ part }) => part) ? 'blue: part passed on' : '';
}

/** The key to the graph of cycles, for the marks that it has. */
export function tellArrows(arrows: Arrow[]): Sentence[] {
  const kinds = new Set(arrows.map(({ endless }) => endless));
  const parts = say`In blue: the part of an object’s losses that goes along the arrow, late in the run.`;
  const solid = say`Solid arrows carry pieces for ever. Dashed ones belong to other cycles that close on the way.`;
  return [...(arrows.some(({ part }) => part) ? [parts] : []), ...(kinds.size > 1 ? [solid] : [])];
}

export const tellOverlap = (forks: number[]): Sentence =>
  say`Endless cycles overlap, and part ways at ${objectList(forks)}. Along each arrow, an earlier cut-off at one end makes for more demand at the other, so the equations find all the cut-offs together.`;

export function tellShrinking({ from, to, factor }: Shrinking): Sentence {
  const percent = Number((100 * (1 - factor)).toPrecision(2));
  const halving = Number((Math.log(1 / 2) / Math.log(factor)).toPrecision(2));
  return say`As an estimate from steps ${from} to ${to}, the measure rejected shrinks by ≈${percent}% a step, and halves in ≈${counted(halving, 'step')}.`;
}

export const tellIrregularity = (irregularity: Irregularity): Sentence =>
  say`${IRREGULARITIES[irregularity]}, so no single factor is claimed for a lap. The limit is exact all the same.`;

/** A lap's factor, each cut-off's geometric series, and whose shares come to nothing. */
export function tellLaps({ period, parts, factor, series, vanishing }: Laps) {
  const split = parts.filter(({ carriers, sharers }) => carriers < sharers);
  const passed = [
    ...split.map(
      ({ object, carriers, sharers }) => say`${ratio(carriers, sharers)} at ${{ object }}`,
    ),
    ...(split.length < parts.length ? [say`all of it elsewhere`] : []),
  ];
  const stops = period - parts.length;
  const route =
    stops > 0
      ? ` (${counted(parts.length, 'arrow')}, and ${counted(stops, 'stop')} on the way)`
      : '';
  const emptied = vanishing.map(
    ({ object, agents }) =>
      say`${agentList(agents)} ${agree(agents, 'has', 'have')} none of ${{ object }}`,
  );
  return {
    factor: say`Tied agents share each loss, and only a part stays on the cycle: ${listed(passed, Infinity)}. So each lap of ${period} steps${route} is ${factor} of the one before. That never reaches 0, but it adds up.`,
    series: series.map(
      ({ object, step, start, drop, limit }) =>
        say`From step ${step}, the cut-off of ${{ object }} falls to ${start} − ${drop} (1 + ${factor} + ${factor.mul(factor)} + …) = ${start} − ${drop.div(ONE.sub(factor))} = ${limit}.`,
    ),
    vanishing: emptied.length > 0 ? [say`In the limit ${joined(emptied, '; ')}.`] : [],
  };
}

/** A cycle of a run that ends. */
export function tellLeak(leak: Leak | null): Sentence {
  if (!leak) return say`This cycle turns only a finite number of times.`;
  const { agent, object, step, laps, amount, toLose } = leak;
  return say`The piece does not shrink: from step ${step}, ${laps} laps running each take ${amount} from ${{ agent }} at ${{ object }}. She has ${toLose} to lose there, which at that rate takes ${toLose.div(amount).ceil()} laps.`;
}
