import { type Piece, measureOf } from '../../core/allocation.ts';
import type { Division, Pairing } from '../../core/division/divide.ts';
import type { ServedPart } from '../../core/division/parts.ts';
import { groupBy } from '../../core/lists.ts';
import { fractionsOver, ratio } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import type { Bar, Scene } from '../../figure/scene.ts';

const rateOf = (problem: Problem, { inRounds }: Pairing, agent: number): number =>
  inRounds ? 1 : problem.agents[agent].demand;

const endOf = ({ agents }: Problem, { inRounds }: Pairing): number =>
  inRounds ? agents.reduce((most, { demand }) => Math.max(most, demand), 1) : 1;

export function scheduleScene(problem: Problem, pairing: Pairing, schedule: Piece[]): Scene {
  const bars = schedule.map((piece): Bar => {
    const rate = rateOf(problem, pairing, piece.agent);
    const amount = rate === 1 ? undefined : measureOf(piece).mul(ratio(rate));
    return { ...piece, state: 'held', amount };
  });
  return { bars, end: ratio(endOf(problem, pairing)) };
}

/**
 * The parts as cells, with the two that break strong stability outlined. The claims of one part
 * share its time. `room` says how many cells of an object the axis can show; finer ones merge.
 */
export function partsScene(
  problem: Problem,
  pairing: Pairing,
  { q, cells, envy }: Division,
  room: (object: number) => number,
): Scene {
  const end = endOf(problem, pairing);
  const isWitness = (cell: ServedPart) =>
    envy !== null &&
    [envy.envious, envy.holder].some(
      (x) => x.agent === cell.agent && x.index === cell.index && x.object === cell.object,
    );
  const qths = fractionsOver(BigInt(q));
  const bars = [...groupBy(cells, ({ agent }) => agent)].flatMap(([agent, own]) => {
    const rate = rateOf(problem, pairing, agent);
    const time = (claims: number) => (rate === 1 ? qths(BigInt(claims)) : ratio(claims, q * rate));
    const merges = (cell: ServedPart, before?: ServedPart) =>
      cell.object === before?.object &&
      ![cell, before].some(isWitness) &&
      q * rate * end > room(cell.object);
    const starts = own.flatMap((cell, place) => (merges(cell, own[place - 1]) ? [] : [place]));
    return starts.map((start, run): Bar => {
      const size = (starts[run + 1] ?? own.length) - start;
      return {
        agent,
        object: own[start].object,
        from: time(start),
        to: time(start + size),
        state: 'held',
        amount: size > 1 ? qths(BigInt(size)) : null,
        marked: isWitness(own[start]),
      };
    });
  });
  return { bars, end: ratio(end) };
}
