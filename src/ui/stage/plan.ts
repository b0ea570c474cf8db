import { max, sum } from 'd3-array';
import type { Problem } from '../../core/problem.ts';
import { textWidth, widestName } from '../../figure/text.ts';
import { isListable } from '../common/ProblemStrip.tsx';

/** Past this many agents or objects, nobody expects to see them all at once. */
const FEW = 12;

export const hasMany = ({ agents, objects }: Problem): boolean =>
  agents.length > FEW || objects.length > FEW;

/** How the room beside the picture is used for a problem. */
interface Plan {
  /** The matrix fits as a grid, and the lists fit in a few lines above the picture. */
  isCompact: boolean;
  /** Whether the matrix is set along the agents' lists: always, or if its grid does not fit. */
  lists?: 'always' | 'if-listed';
  /** The width that the side column could use, in rem. */
  width: number;
}

/** In ems: a share beside a name, and the gap between two names. */
const [SHARE, GAP] = [3.2, 0.7];

export function planFor(problem: Problem, hasEditor: boolean): Plan {
  const { agents, objects } = problem;
  if (!isListable(problem)) return { isCompact: false, width: 20 };
  const names = objects.map(({ name }) => textWidth([name], 1));
  const tag = widestName(agents, 1) + 1;
  const grid = tag + sum(names, (name) => Math.max(name + 0.4, 2.6));
  const isCompact = agents.length <= 5 && grid <= 15 && agents.length * objects.length * tag <= 45;
  if (isCompact) return { isCompact, width: Math.max(18, grid + 6) };
  const list = max(agents, ({ preferences }) => sum(preferences.flat(), (a) => names[a] + GAP))!;
  if (hasEditor && (agents.length > 8 || objects.length > 8)) return { isCompact, width: 20 };
  const width = Math.max(22, tag + list + 4 * SHARE);
  return { isCompact, lists: hasEditor ? 'if-listed' : 'always', width };
}
