import Papa from 'papaparse';
import type { Roster } from '../../core/fairness/lottery/roster.ts';
import type { Problem } from '../../core/problem.ts';

const FIELDS = ['agent', 'object', 'choice', 'mechanism', 'seed'];

/** A line for each seat that an agent draws, or one with no object if she draws none. */
export function drawCsv(problem: Problem, roster: Roster, mechanism: string, seed: number): string {
  const data = roster.flatMap((seats, agent) => {
    const got = seats.map(({ object, choice }) => [problem.objects[object].name, choice]);
    const { name } = problem.agents[agent];
    return (got.length > 0 ? got : [['', '']]).map((seat) => [name, ...seat, mechanism, seed]);
  });
  // The byte order mark makes spreadsheets read it as UTF-8.
  return `\ufeff${Papa.unparse({ fields: FIELDS, data }, { escapeFormulae: true })}\r\n`;
}
