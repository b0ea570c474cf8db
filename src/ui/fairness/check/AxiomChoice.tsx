import type { Verdicts } from '../../../core/fairness/axioms.ts';
import { AXIOMS, type Axiom, STATUS_WORDS } from '../../../wording/fairness/axioms.ts';
import { VerdictMark } from '../Notes.tsx';

interface Props {
  verdicts: Verdicts;
  axiom: Axiom;
  onChange(name: string): void;
}

export function AxiomList({ verdicts, axiom, onChange }: Props) {
  return (
    <div className="axiom-list" role="group" aria-label="Axioms">
      {AXIOMS.map(({ name, title }) => (
        <button
          key={name}
          type="button"
          className="quiet"
          aria-pressed={name === axiom.name}
          onClick={() => onChange(name)}
        >
          {title} <VerdictMark verdict={verdicts[name]} />
        </button>
      ))}
    </div>
  );
}

/** The same in one line, which leaves a projector's room to the matrix. */
export function AxiomPicker({ verdicts, axiom, onChange }: Props) {
  return (
    <label className="picker">
      <select
        aria-label="Axiom"
        value={axiom.name}
        onChange={({ target }) => onChange(target.value)}
      >
        {AXIOMS.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}: {STATUS_WORDS[verdicts[name].status]}
          </option>
        ))}
      </select>
    </label>
  );
}
