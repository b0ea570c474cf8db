import Papa from 'papaparse';
import type { Allocation } from '../../core/allocation.ts';
import { range } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';

/** A line for each object that an agent draws, or one with no object if she draws none. */
export function drawCsv({ agents, objects }: Problem, matching: Allocation): string {
  const data = matching.flatMap((row, agent) => {
    const names = [...row].flatMap(([a, { n }]) => range(Number(n)).map(() => objects[a].name));
    return (names.length > 0 ? names : ['']).map((name) => [agents[agent].name, name]);
  });
  // The byte order mark makes spreadsheets read it as UTF-8.
  return `\ufeff${Papa.unparse({ fields: ['agent', 'object'], data }, { escapeFormulae: true })}\r\n`;
}
