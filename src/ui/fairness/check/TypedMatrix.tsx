import { useMemo } from 'react';
import type { Problem } from '../../../core/problem.ts';
import {
  entriesOf,
  isReadable,
  printEntries,
  readTyped,
} from '../../../formats/links/typed-matrix.ts';
import { changeSettings } from '../../../state/settings.ts';
import { titleOf } from '../../../wording/fairness/allocations.ts';
import { Matrix } from '../../matrix/Matrix.tsx';
import { TYPED } from '../subject.ts';

interface Props {
  problem: Problem;
  text: string;
  mark(agent: number, object: number): 'witness' | undefined;
}

export function TypedMatrix({ problem, text, mark }: Props) {
  const entries = useMemo(() => entriesOf(problem, text), [problem, text]);
  const { allocation } = useMemo(() => readTyped(problem, text), [problem, text]);
  const box = (agent: number, object: number) => (
    <input
      className="entry"
      aria-label={`Share of ${problem.agents[agent].name} in ${problem.objects[object].name}`}
      aria-invalid={!isReadable(entries[agent][object])}
      autoComplete="off"
      placeholder="0"
      value={entries[agent][object]}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => {
        const row = entries[agent].with(object, target.value);
        changeSettings({ matrix: printEntries(entries.with(agent, row)) });
      }}
    />
  );
  return (
    <Matrix
      problem={problem}
      allocation={allocation}
      label="Assignment matrix"
      title={titleOf(TYPED)}
      mark={mark}
      renderCell={box}
    />
  );
}
