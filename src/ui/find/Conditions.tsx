import type { Condition } from '../../core/find/condition.ts';
import { MECHANISMS } from '../../core/mechanisms/list.ts';
import { BOUNDS } from '../../formats/conditions.ts';
import { titleOf } from '../../wording/fairness/allocations.ts';
import { AXIOMS } from '../../wording/fairness/axioms.ts';
import { choiceOf, clauseOf } from '../../wording/find.ts';
import { type Line, useForm } from './form.ts';

const MOST_AXIOMS = 3;

/** Changes a line. Once every axiom's line is in use, there is one more. */
function setLine(index: number, line: Line) {
  const lines = useForm.getState().lines.with(index, line);
  const axioms = lines.filter(({ condition }) => condition.kind === 'fails');
  if (axioms.length < MOST_AXIOMS && axioms.every(({ ticked }) => ticked)) {
    const another = { ...axioms[0].condition, negated: true, axiom: 'ex-ante-stable' } as Condition;
    lines.push({ condition: another, ticked: false });
  }
  useForm.setState({ lines });
}

/** The conditions as sentences to tick. Choosing a word in one ticks it. */
export function Conditions() {
  const lines = useForm((form) => form.lines);
  return (
    <ul className="conditions">
      {lines.map(({ condition, ticked }, index) => (
        <li key={index} className={ticked ? 'ticked' : undefined}>
          <input
            type="checkbox"
            aria-label={clauseOf(condition)}
            checked={ticked}
            onChange={() => setLine(index, { condition, ticked: !ticked })}
          />
          <Words
            condition={condition}
            ticked={ticked}
            change={(part) =>
              setLine(index, { condition: { ...condition, ...part }, ticked: true })
            }
          />
        </li>
      ))}
    </ul>
  );
}

function Words({ condition, ticked, change }: Line & { change(part: object): void }) {
  const { label, options, chosen, endsInMechanism } = choiceOf(condition);
  const verb = (
    <Select
      label={label}
      options={options.map(({ words }, index) => [String(index), words])}
      value={String(chosen)}
      onChange={(index) => change({ kind: options[+index].kind, negated: options[+index].negated })}
    />
  );
  return (
    <div className="row" role="group" aria-label={label}>
      {endsInMechanism && verb}
      {'mechanism' in condition && (
        <Select
          label="Mechanism"
          options={MECHANISMS.map(({ name }) => [name, titleOf(name)])}
          value={condition.mechanism}
          onChange={(mechanism) => change({ mechanism })}
        />
      )}
      {!endsInMechanism && verb}
      {'axiom' in condition && (
        <Select
          label="Axiom"
          options={AXIOMS.map(({ name, title }) => [name, title])}
          value={condition.axiom}
          onChange={(axiom) => change({ axiom })}
        />
      )}
      {'steps' in condition && (
        <label>
          <input
            name="steps"
            type="number"
            required={ticked}
            min={ticked ? BOUNDS.steps[0] : undefined}
            max={ticked ? BOUNDS.steps[1] : undefined}
            defaultValue={condition.steps}
            onChange={({ target }) => change({ steps: Number(target.value) })}
          />
          steps
        </label>
      )}
    </div>
  );
}

interface SelectProps {
  label: string;
  options: [value: string, words: string][];
  value: string;
  onChange(value: string): void;
}

function Select({ label, options, value, onChange }: SelectProps) {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {options.map(([option, words]) => (
        <option key={option} value={option}>
          {words}
        </option>
      ))}
    </select>
  );
}
