import { mechanismNamed } from '../core/mechanisms/list.ts';
import type { Problem } from '../core/problem.ts';
import type { NamedStep, Shares, Solution } from '../library/solve.ts';
import { mechanismTitle } from '../wording/mechanisms.ts';
import { parseNumber, showNumber } from '../wording/numbers.ts';

/** Past this many characters a matrix would wrap, so each agent's shares are listed instead. */
const WIDEST = 100;

/** A file's text must not reach the terminal as control codes. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

/** The steps and the outcome, for people to read. */
export function report(problem: Problem, solution: Solution, steps: NamedStep[]): string {
  const { mechanism, allocation, estimate, terminates } = solution;
  const title = mechanismTitle(mechanismNamed(mechanism));
  const paragraphs = problem.title ? [[problem.title]] : [];
  steps.forEach(({ assignment, rejections }, index) => {
    const sentences = rejections.map(
      ({ agent, object, from, to }) => `${object} rejects ${agent} from ${from} to ${to}.`,
    );
    if (sentences.length === 0) sentences.push('No one is rejected.');
    paragraphs.push([`Step ${index + 1}`, ...table(problem, assignment), ...sentences]);
  });
  if (estimate) {
    const { samples, seed, standardError } = estimate;
    paragraphs.push([
      `${title}: estimated outcome`,
      ...table(problem, allocation, approximately),
      `Estimated from ${samples.toLocaleString('en-US')} samples with seed ${seed}. ` +
        `The largest standard error is ${standardError.toPrecision(2)}.`,
    ]);
  } else {
    const ending = terminates ? 'The run ends.' : 'The run never ends; this is its exact limit.';
    const notes = terminates === undefined ? [] : [ending];
    paragraphs.push([`${title}: outcome`, ...table(problem, allocation), ...notes]);
  }
  return printable(paragraphs.map((lines) => lines.join('\n')).join('\n\n'));
}

const approximately = (share: string): string => showNumber(parseNumber(share)!, 'estimate').text;

function table({ agents, objects }: Problem, shares: Shares, write = (share: string) => share) {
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
