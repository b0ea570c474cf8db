import { useMemo } from 'react';
import { MECHANISMS } from '../../core/mechanisms/list.ts';
import type { Problem } from '../../core/problem.ts';
import { canBeTyped } from '../../formats/links/typed-matrix.ts';
import { titleOf } from '../../wording/fairness/allocations.ts';
import { MECHANISM_WORDS } from '../../wording/mechanisms.ts';
import { TYPED } from './subject.ts';

interface MechanismProps {
  problem: Problem;
  label: string;
  value: string;
  onChange(name: string): void;
  offerTyped?: boolean;
}

/** A mechanism that is not defined for the problem can be picked too, to learn why. */
export function MechanismPicker({ problem, label, value, onChange, offerTyped }: MechanismProps) {
  const [defined, others] = useMemo(() => {
    const options = MECHANISMS.map(({ name }) => (
      <option key={name} value={name}>
        {MECHANISM_WORDS[name].title}
      </option>
    ));
    const applies = MECHANISMS.map((mechanism) => mechanism.objection(problem) === null);
    return [true, false].map((wanted) => options.filter((_, index) => applies[index] === wanted));
  }, [problem]);
  return (
    <label className="picker">
      <span className="muted">{label}</span>
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {defined}
        {offerTyped && canBeTyped(problem) && <option value={TYPED}>{titleOf(TYPED)}</option>}
        {others.length > 0 && <optgroup label="Not defined for this problem">{others}</optgroup>}
      </select>
    </label>
  );
}

interface AgentProps {
  problem: Problem;
  label: string;
  /** Memoize it: there may be thousands. */
  agents: number[];
  value: number | null;
  onChange(agent: number | null): void;
  /** What to call the choice of no agent, if there is one. */
  nobody?: string;
}

export function AgentPicker({ problem, label, agents, value, onChange, nobody }: AgentProps) {
  const options = useMemo(
    () =>
      agents.map((agent) => (
        <option key={agent} value={agent}>
          {problem.agents[agent].name}
        </option>
      )),
    [problem, agents],
  );
  return (
    <label className="picker">
      <span className="muted">{label}</span>
      <select
        value={value ?? ''}
        onChange={({ target }) => onChange(target.value === '' ? null : Number(target.value))}
      >
        {nobody && <option value="">{nobody}</option>}
        {options}
      </select>
    </label>
  );
}
