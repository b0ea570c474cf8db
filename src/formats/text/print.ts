import type { Problem, Ranking } from '../../core/problem.ts';
import { headingOf, isNone } from './reserved.ts';
import { isBare } from './tokens.ts';

const inQuotes = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function printName(name: string): string {
  const reserved = isNone(name) || headingOf(name) !== null || /^title|[()（）$\\]/i.test(name);
  return isBare(name) && !reserved ? name : inQuotes(name);
}

function printLine(name: string, count: number, list: string[]): string {
  const head = count === 1 ? `${name}:` : `${name} (${count}):`;
  return list.length > 0 ? `${head} ${list.join(' > ')}` : head;
}

/** Problem text that `parseProblem` reads back as the same problem. */
export function printProblem({ title, agents, objects }: Problem): string {
  const agentNames = agents.map(({ name }) => printName(name));
  const objectNames = objects.map(({ name }) => printName(name));
  const ties = (ranking: Ranking, names: string[]) =>
    ranking.map((tie) =>
      tie.length === 1 ? names[tie[0]] : tie.map((index) => names[index]).join(' ~ '),
    );
  const isPlain = title === title.trim() && !/["#]/.test(title);
  return [
    ...(title ? [`title: ${isPlain ? title : inQuotes(title)}`, ''] : []),
    'agents',
    ...agents.map(({ demand, preferences }, agent) =>
      printLine(agentNames[agent], demand, ties(preferences, objectNames)),
    ),
    '',
    'objects',
    ...objects.map(({ capacity, priorities, acceptsUnlisted }, object) =>
      printLine(objectNames[object], capacity, [
        ...ties(priorities, agentNames),
        ...(acceptsUnlisted ? [] : ['none']),
      ]),
    ),
    '',
  ].join('\n');
}
