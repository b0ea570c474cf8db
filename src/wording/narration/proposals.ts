// The first beat of a step: agents propose.
import type { Proposal } from '../../core/dc/step.ts';
import { type Arrival, agentsOf } from '../../core/explain/beat.ts';
import { groupBy, unique } from '../../core/lists.ts';
import { OUTSIDE } from '../../core/problem.ts';
import { type Sentence, agentList, agree, joined, objectList, say } from '../sentence.ts';
import { MOST_SPELLED, byTimes, owners, span } from './pieces.ts';

const ALL_TIME = '[0,\u00a01]';

const lost = (alike: Proposal[]): Sentence =>
  say`${agree(alike, 'lost', 'each lost')} ${span(alike[0])} at ${{ object: alike[0].source! }}`;

export function tellArrival({ object, proposals, joins }: Arrival): Sentence {
  const [it, who] = [{ object }, owners(proposals)];
  if (proposals[0].source === null) {
    return object === OUTSIDE
      ? say`${who} ${agree(proposals, 'lists no object, and takes', 'list no object, and take')} the outside option.`
      : say`${it} is the first choice of ${who}, who ${agree(proposals, 'proposes', 'propose')} to consume it for all of ${ALL_TIME}.`;
  }
  const bySource = groupBy(proposals, ({ source }) => source!);
  const groups = [...bySource.values()].flatMap(byTimes);
  if (groups.length === 1) {
    const onward =
      object === OUTSIDE
        ? say`${agree(proposals, 'has', 'have')} no choice left, so that time goes to the outside option`
        : say`${agree(proposals, 'proposes', 'propose')} it to the next choice, ${it}${joins ? ', where it joins the piece held' : ''}`;
    return say`${who} ${lost(proposals)} and ${onward}.`;
  }
  const comers =
    groups.length > MOST_SPELLED
      ? [say`${who}, who lost time at ${objectList([...bySource.keys()])}`]
      : groups.map((alike) => say`${owners(alike)}, who ${lost(alike)}`);
  return object === OUTSIDE
    ? say`Only the outside option is left for ${joined(comers, ', and for ')}.`
    : say`${it} is the next choice of ${joined(comers, ', and of ')}.`;
}

/** The whole beat in a sentence: with names, and then without, for when that is too long. */
export function summariseArrivals(arrivals: Arrival[]): [Sentence, Sentence] {
  const moves = arrivals.map(({ object, proposals }) => say`${owners(proposals)} to ${{ object }}`);
  const all = arrivals.flatMap(({ proposals }) => proposals);
  if (all[0].source === null) {
    const rule = `Each agent proposes to consume her first choice for all of ${ALL_TIME}`;
    return [say`${rule}: ${joined(moves, '; ')}.`, say`${rule}.`];
  }
  const objects = arrivals.map(({ object }) => object);
  const rule = 'Each rejected piece moves one place down its agent’s list';
  return [
    say`${rule}: ${joined(moves, '; ')}.`,
    say`${rule}, which takes ${agentList(unique(agentsOf(all)), 2)} to ${objectList(objects, 2)}.`,
  ];
}
