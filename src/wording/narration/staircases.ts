// The outcome, told by its cut-offs.
import type { Staircase } from '../../core/explain/beat.ts';
import { isZero } from '../../core/numbers/exact.ts';
import { type Sentence, agentList, joined, say } from '../sentence.ts';

export const FAIRNESS = say`The staircases prove it fair: each agent always consumes the best object still open to her, and objects close to lower priorities first, and to tied agents together.`;

export function tellStaircase(staircase: Staircase): Sentence {
  const it = { object: staircase.object };
  if (staircase.kind === 'no-capacity') return say`${it} has no capacity.`;
  if (staircase.kind === 'open') {
    const left = isZero(staircase.spare) ? [] : say`, and ${staircase.spare} of it is left over`;
    return say`${it} stays open to everyone it accepts${left}.`;
  }
  const { untilEnd, cut, time, hasLower } = staircase;
  const stairs = [
    untilEnd.length > 0 ? say`serves ${agentList(untilEnd)} until 1` : [],
    cut.length > 0 ? say`cuts off ${agentList(cut)} at ${time}` : [],
  ].filter(({ length }) => length > 0);
  return say`${it} ${joined(stairs, ', and ')}.${hasLower ? ' Lower priorities get none of it.' : ''}`;
}
