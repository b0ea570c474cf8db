// The second beat of a step: objects choose. A cut-off is a staircase, so it is always told as
// some agents' cut-off, never as the time at which the object is gone for everyone.
import type { Rejection } from '../../core/dc/step.ts';
import { type Choice, agentsOf } from '../../core/explain/beat.ts';
import { unique } from '../../core/lists.ts';
import { type Sentence, agentList, agree, joined, objectList, say } from '../sentence.ts';
import { MOST_SPELLED, byTimes, owners, span } from './pieces.ts';

/** "1 loses [0, 1], and 2 and 3 each lose [1/2, 1]". */
function losses(rejections: Rejection[]): Sentence {
  const groups = byTimes(rejections);
  if (groups.length > MOST_SPELLED) return say`${owners(rejections)} lose time`;
  const each = groups.map(
    (alike) => say`${owners(alike)} ${agree(alike, 'loses', 'each lose')} ${span(alike[0])}`,
  );
  return joined(each, ', and ');
}

/** Ends a clause whose subject is `named`, without naming them again if they all lose the same. */
function andLose(rejections: Rejection[], named = rejections.length): Sentence {
  if (rejections.length < named) return say`: ${losses(rejections)}`;
  const groups = byTimes(rejections);
  if (groups.length > 1)
    return groups.length > MOST_SPELLED ? say`, losing time` : say`: ${losses(rejections)}`;
  return say`, ${agree(rejections, 'losing', 'each losing')} ${span(rejections[0])}`;
}

/** The class at the cut-off loses time: who is served before it, and when it is cut off. */
function tellCut(choice: Choice, late: Rejection[]): Sentence {
  const { object, settled, higher, tied, time } = choice;
  const it = { object };
  const first = [...settled, ...higher];
  const served = first.length > 0 ? say`${it} serves ${agentList(first)} first. ` : [];
  const shares =
    first.length > 0
      ? say`${agree(tied, 'has the rest and is', 'tie for the rest and are')}`
      : say`tie at ${it} and are`;
  return say`${served}${agentList(tied)} ${shares} cut off at ${time}${andLose(late, tied.length)}.`;
}

/** The object is full without taking time from any of its holders. */
function tellFull({ object, settled, higher, keepers }: Choice): Sentence {
  return say`${{ object }} is filled by ${agentList([...settled, ...higher, ...keepers])}.`;
}

/** Why one object rejects whom it does. */
export function tellChoice(choice: Choice): Sentence {
  const { object, hasCapacity, settled, higher, keepers, time, shortens, rejections } = choice;
  const it = { object };
  const [late, lower] = [rejections.get('time'), rejections.get('priority')];
  const [roomless, refused] = [rejections.get('no-room'), rejections.get('unacceptable')];
  const parts: Sentence[] = [];
  if (roomless) {
    const why = hasCapacity ? 'is already given out' : 'has no capacity';
    parts.push(say`${it} ${why}: ${losses(roomless)}.`);
  }
  if (late && shortens) {
    parts.push(tellCut(choice, late));
  } else if (late) {
    const come = agree(late, 'comes', 'come');
    parts.push(
      tellFull(choice),
      say`${owners(late)} ${come} too late for the class’s cut-off at ${time}${andLose(late)}.`,
    );
  }
  if (lower && late) {
    parts.push(say`With lower priority, ${losses(lower)}.`);
  } else if (lower) {
    const above = [...higher, ...keepers];
    const have = agree(above, 'has higher priority and takes', 'have higher priority and take');
    const room = settled.length > 0 ? 'all that is left' : 'all of it';
    parts.push(say`At ${it}, ${agentList(above)} ${have} ${room}: ${losses(lower)}.`);
  }
  if (refused) {
    const rejected = agree(refused, 'is', 'are');
    parts.push(say`${owners(refused)} ${rejected} not acceptable to ${it}${andLose(refused)}.`);
  }
  return joined(parts, ' ');
}

/** The whole beat in a sentence: with names, and then without, for when that is too long. */
export function summariseChoices(choices: Choice[]): [Sentence, Sentence] {
  const losers = choices.map(({ rejections }) =>
    agentsOf([...rejections.values()].flat()).sort((i, j) => i - j),
  );
  const each = choices.map(
    ({ object }, index) => say`${{ object }} rejects ${agentList(losers[index])}`,
  );
  const objects = choices.map(({ object }) => object);
  // Where acceptance is final, an earlier step beats both.
  const rule = choices.some(({ settled }) => settled.length > 0)
    ? ''
    : ' Higher priority wins, and then earlier time.';
  return [
    say`Wholly or in part, ${joined(each, '; ')}.`,
    say`${objectList(objects, 2)} ${agree(objects, 'rejects', 'reject')} ${agentList(unique(losers.flat()), 2)}, wholly or in part.${rule}`,
  ];
}
