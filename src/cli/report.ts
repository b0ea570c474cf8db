import { ratio } from '../core/numbers/exact.ts';
import type { Problem } from '../core/problem.ts';
import type { NamedStep, Shares, Solution } from '../library/solve.ts';
import { aboutEstimate, fullTitleOf } from '../wording/fairness/allocations.ts';
import { showNumber } from '../wording/numbers.ts';

/** Past this many characters a matrix would wrap, so each agent's shares are listed instead. */
const WIDEST = 100;

/** A file's text must not reach the terminal as control codes. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

/** Paragraphs of lines, under the problem's title. */
export const page = ({ title }: Problem, paragraphs: string[][]): string =>
  printable([...(title ? [[title]] : []), ...paragraphs].map((x) => x.join('\n')).join('\n\n'));

/** The steps and the outcome, for people to read. */
export function report(problem: Problem, solution: Solution, steps: NamedStep[]): string {
  const { mechanism, allocation, estimate, terminates } = solution;
  let isRounded = false;
  function write(exact: string): string {
    const [n, d = '1'] = exact.split('/');
    const shown = showNumber(ratio(BigInt(n), BigInt(d)), estimate ? 'estimate' : 'fraction');
    isRounded ||= !shown.exact;
    return shown.text;
  }
  const paragraphs = steps.map(({ assignment, rejections }, index) => {
    const sentences = rejections.map(
      ({ agent, object, from, to }) =>
        `${object} rejects ${agent} from ${write(from)} to ${write(to)}.`,
    );
    if (sentences.length === 0) sentences.push('No one is rejected.');
    return [`Step ${index + 1}`, ...table(problem, assignment, write), ...sentences];
  });
  const outcome = [
    `${fullTitleOf(mechanism)}: ${estimate ? 'estimated ' : ''}outcome`,
    ...table(problem, allocation, write),
  ];
  if (terminates !== undefined) {
    outcome.push(terminates ? 'The run ends.' : 'The run never ends; this is its exact limit.');
  }
  if (estimate) outcome.push(aboutEstimate(estimate));
  else if (isRounded) outcome.push('≈ marks a rounded number. --json gives each one exactly.');
  return page(problem, [...paragraphs, outcome]);
}

function table({ agents, objects }: Problem, shares: Shares, write: (share: string) => string) {
  const rows = agents.map(({ name }) => ({
    name,
    cells: new Map(Object.entries(shares[name]).map(([object, share]) => [object, write(share)])),
  }));
  const margin = Math.max(...agents.map(({ name }) => name.length));
  const widths = new Map(objects.map(({ name }) => [name, name.length]));
  for (const { cells } of rows) {
    for (const [object, cell] of cells) {
      widths.set(object, Math.max(widths.get(object)!, cell.length));
    }
  }
  const line = (name: string, cellAt: (object: string) => string) =>
    [name.padEnd(margin), ...[...widths].map(([a, width]) => cellAt(a).padStart(width))].join('  ');
  const header = line('', (object) => object);
  if (header.length <= WIDEST) {
    return [header, ...rows.map(({ name, cells }) => line(name, (a) => cells.get(a) ?? '0'))];
  }
  return rows.map(({ name, cells }) => {
    const list = [...cells].map(([object, cell]) => `${object}: ${cell}`).join(', ');
    return `${name.padEnd(margin)}  ${list || 'nothing'}`;
  });
}
