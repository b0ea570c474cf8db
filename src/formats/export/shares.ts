import { type Allocation, share } from '../../core/allocation.ts';
import type { Estimate } from '../../core/mechanisms/mechanism.ts';
import { type Fraction } from '../../core/numbers/exact.ts';
import { type NumberStyle, type Shown, showNumber } from '../../wording/numbers.ts';
import { checkExport } from './limit.ts';

/** A matrix with its names, and no more of the problem than that. */
export interface NamedMatrix {
  title: string;
  agents: string[];
  objects: string[];
  allocation: Allocation;
  estimate?: Estimate;
}

/** `grid` has a column for each object; `list` has a row for each positive share. */
export type MatrixShape = 'grid' | 'list';

/** The matrix as rows of names and shares, under a row of headings. */
export function matrixRows<T>(
  { agents, objects, allocation }: NamedMatrix,
  shape: MatrixShape,
  write: { name(name: string): T; share(value: Fraction): T },
): T[][] {
  const [across, down] = [objects.map(write.name), agents.map(write.name)];
  if (shape === 'list') {
    const rows = allocation.flatMap((row, agent) =>
      [...row]
        .sort(([x], [y]) => x - y)
        .map(([object, value]) => [down[agent], across[object], write.share(value)]),
    );
    return [['Agent', 'Object', 'Share'].map(write.name), ...rows];
  }
  checkExport('cells', agents.length * objects.length, 'List the positive shares instead.');
  const rows = down.map((name, agent) => [
    name,
    ...objects.map((_, object) => write.share(share(allocation, agent, object))),
  ]);
  return [[write.name('Agent'), ...across], ...rows];
}

/** Paper has no click for the exact value, so it spells out longer fractions than the screen. */
const LONGEST_SET = 10n ** 12n;

export function showShare(value: Fraction, style: NumberStyle, estimate?: Estimate): Shown {
  if (estimate) return showNumber(value, 'estimate');
  const shown = showNumber(value, style);
  const fits = style === 'fraction' && !shown.exact && value.d < LONGEST_SET;
  return fits ? { text: value.toFraction(), exact: true } : shown;
}

export const describeEstimate = ({ samples, seed, standardError }: Estimate): string =>
  `Estimated from ${samples} samples with seed ${seed}. ` +
  `The largest standard error is ${Number(standardError.toPrecision(2))}.`;
