import type { Problem, Ranking } from '../../core/problem.ts';

export const JSON_FORMAT = 'deferred-consumption';
export const JSON_VERSION = 1;

/** The problem in the project's own JSON, with one agent or object to a line. */
export function printJson({ title, agents, objects }: Problem): string {
  const named = (ranking: Ranking, side: { name: string }[]) =>
    ranking.map((tie) => tie.map((index) => side[index].name));
  const lines = (entries: object[]) =>
    `[${entries.map((entry) => `\n    ${JSON.stringify(entry)}`).join(',')}\n  ]`;
  const agentEntries = agents.map(({ name, demand, preferences }) => ({
    name,
    demand,
    preferences: named(preferences, objects),
  }));
  const objectEntries = objects.map(({ name, capacity, priorities, acceptsUnlisted }) => ({
    name,
    capacity,
    priorities: named(priorities, agents),
    acceptsUnlisted,
  }));
  return `{
  "format": "${JSON_FORMAT}",
  "version": ${JSON_VERSION},
  "title": ${JSON.stringify(title)},
  "agents": ${lines(agentEntries)},
  "objects": ${lines(objectEntries)}
}
`;
}
