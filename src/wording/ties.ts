// What the app says about ties in agents' lists, and the ways to be rid of them.
import type { TiedLists } from '../core/ties.ts';
import { figure } from './counts.ts';

export function tiesSentence({ count, agent, objects: [one, other] }: TiedLists): string {
  const others =
    count === 2
      ? ', and one more agent has a tie'
      : `, and ${figure(count - 1)} more agents have ties`;
  return `${agent} likes ${one} and ${other} equally${count > 1 ? others : ''}. Deferred consumption needs each agent to put her objects in a strict order.`;
}

export const TIE_REMEDIES = {
  lottery: {
    label: 'Break the ties by lottery',
    detail: 'Each tie of each agent is put in a random order.',
  },
  listed: {
    label: 'Break them in listed order',
    detail: 'Of two tied objects, the one that the problem lists first is better.',
  },
  last: {
    label: 'Drop the objects tied last',
    detail: 'Where a list names every object and ends in a tie, that tie becomes unacceptable.',
  },
};
