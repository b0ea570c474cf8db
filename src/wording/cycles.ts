// What is said of rejection cycles, on their card and in Why.
import { type Cycle, routesOf } from '../core/cycles/cycle.ts';
import type { Problem } from '../core/problem.ts';
import { type Sentence, agentList, agree, joined, objectList, say } from './sentence.ts';

/** "a rejects 3, who goes to b; b rejects 2, who goes by way of c to a." */
export function describeCycle(problem: Problem, { links }: Cycle): Sentence {
  const told = links.map((link) => {
    const routes = routesOf(problem, link).map(({ agents, stops }) => {
      const way = stops.length > 0 ? say`by way of ${objectList(stops)} ` : [];
      return say`${agentList(agents)}, who ${agree(agents, 'goes', 'go')} ${way}to ${{ object: link.to }}`;
    });
    return say`${{ object: link.from }} rejects ${joined(routes, ', and ')}`;
  });
  return say`${joined(told, '; ')}.`;
}

/** When the cycles close, given in that order. `searched` is the number of steps that were played. */
export function tellClosing(cycles: Cycle[], searched: number): Sentence {
  const { closesAt } = cycles[cycles.length - 1];
  const which = cycles.length > 1 ? `The last of these ${cycles.length}` : 'It';
  return closesAt
    ? say`${which} closes at step ${closesAt}.`
    : say`${which} closes after step ${searched}.`;
}
