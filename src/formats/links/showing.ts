import { type Condition, quickestFirst } from '../../core/find/condition.ts';
import { Facts } from '../../core/find/facts.ts';
import type { Problem } from '../../core/problem.ts';
import { printPlace, printReport } from './fairness.ts';
import type { Settings } from './settings.ts';

/** Whether it says that something is there to see, and not that something is missing. */
const isSight = ({ kind, negated }: Condition) => negated === (kind === 'unique');

/** Where to open a problem that meets these conditions, so that the most involved one shows. */
export function settingsShowing(problem: Problem, conditions: Condition[]): Settings {
  const ordered = quickestFirst(conditions);
  const point = ordered.findLast(isSight) ?? ordered.at(-1);
  if (!point) return {};
  const view = 'fairness';
  switch (point.kind) {
    case 'endless':
    case 'overlapping':
      return { show: 'why', beat: 'outcome' };
    case 'acyclic':
      return { show: 'why', beat: 'outcome', why: 'priorities' };
    case 'steps':
      return point.negated ? {} : { step: String(point.steps) };
    case 'unique':
      return { view, tool: 'lattice', position: '1' };
    case 'differs':
    case 'dominates':
    case 'dominated':
      return { view, tool: 'compare', rival: point.mechanism };
    case 'fails':
      return { view, tool: 'check', mechanism: point.mechanism, axiom: point.axiom };
    case 'lying':
    case 'lie-dominates': {
      const { mechanism, kind, negated } = point;
      const lie = negated ? null : new Facts(problem).lie(mechanism, kind === 'lie-dominates');
      const told = lie && { agent: printPlace(lie.agent), report: printReport(lie.report) };
      return { view, tool: 'lying', mechanism, ...told };
    }
  }
}
