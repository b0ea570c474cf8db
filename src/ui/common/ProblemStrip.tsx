import { useMemo } from 'react';
import { range } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { type Sentence, say, spelled } from '../../wording/sentence.ts';
import { hidesEditor, useSettings } from '../../state/settings.ts';
import { Prose } from './Prose.tsx';

const MOST_NAMES = 36;

const counted = (count: number) => (count === 1 ? '' : ` (${count})`);

function linesOf(problem: Problem, withObjects: boolean): Sentence[] {
  const { agents } = problem;
  const objects = withObjects ? problem.objects : [];
  const lists = [...agents.map((x) => x.preferences), ...objects.map((x) => x.priorities)];
  if (lists.length > MOST_NAMES || lists.flat(2).length > MOST_NAMES) return [];
  const wishes = agents.map(
    ({ demand, preferences }, agent) =>
      say`${{ agent }}${counted(demand)} ${spelled(preferences, (object) => ({ object }))}`,
  );
  const ranks = range(objects.length).flatMap((object) => {
    const { capacity, priorities, acceptsUnlisted } = objects[object];
    if (capacity === 1 && priorities.length === 0) return [];
    const list = spelled(priorities, (agent) => ({ agent }));
    return [say`${{ object }}${counted(capacity)}: ${list}${acceptsUnlisted ? '' : ' > none'}`];
  });
  return [...wishes, ...ranks];
}

interface Props {
  problem: Problem;
  /** Bars by object already show the priorities and capacities. */
  withObjects?: boolean;
}

/** The problem in a line, with its ties, demands and tenants, for when the editor is hidden. */
export function ProblemStrip({ problem, withObjects = true }: Props) {
  const hidden = useSettings(hidesEditor);
  const lines = useMemo(
    () => (hidden ? linesOf(problem, withObjects) : []),
    [hidden, problem, withObjects],
  );
  if (lines.length === 0) return null;
  return (
    <ul className="problem-strip row" aria-label="Problem">
      {lines.map((sentence, key) => (
        <li key={key}>
          <Prose problem={problem} sentence={sentence} />
        </li>
      ))}
    </ul>
  );
}
