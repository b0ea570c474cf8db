import { AXIOMS } from '../../wording/fairness/axioms.ts';
import { changeSettings } from '../../state/settings.ts';
import type { Checked } from '../../worker/fairness/outcomes.ts';
import { VerdictMark } from './Notes.tsx';
import { titleOf } from './subject.ts';

/** Each verdict opens the Check tool on its reason. */
export function AxiomTable({ sides }: { sides: Checked[] }) {
  return (
    <table className="axiom-table" aria-label="Axioms">
      <thead>
        <tr>
          <th scope="col">Axiom</th>
          {sides.map(({ name }, side) => (
            <th key={side} scope="col">
              {titleOf(name)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {AXIOMS.map(({ name: axiom, title, meaning }) => (
          <tr key={axiom}>
            <th scope="row" title={meaning}>
              {title}
            </th>
            {sides.map(({ name, verdicts, estimate }, side) => (
              <td key={side}>
                <button
                  type="button"
                  className="quiet"
                  title="Show why"
                  onClick={() => changeSettings({ tool: 'check', mechanism: name, axiom })}
                >
                  {estimate && '≈'}
                  <VerdictMark verdict={verdicts[axiom]} />
                </button>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
