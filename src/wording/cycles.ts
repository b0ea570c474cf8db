import type { Cycle } from '../core/cycles/cycle.ts';
import { type Sentence, agentList, say } from './sentence.ts';

/** "a rejects 3, who goes to b; b rejects 2, who goes to a." */
export function describeCycle({ links }: Cycle): Sentence {
  return links.flatMap(({ from, to, agents }, index) => {
    const go = agents.length === 1 ? 'goes' : 'go';
    const end = index === links.length - 1 ? '.' : '; ';
    return say`${{ object: from }} rejects ${agentList(agents)}, who ${go} to ${{ object: to }}${end}`;
  });
}
