import { useState } from 'react';
import { changeSettings, useShows } from '../../../state/settings.ts';
import { titleOf } from '../../../wording/fairness/allocations.ts';
import { AXIOMS, isLeading } from '../../../wording/fairness/axioms.ts';
import { GRIEVANCES, howManyAggrieved } from '../../../wording/fairness/compare.ts';
import { VerdictMark } from '../Notes.tsx';
import type { Compared } from './compared.ts';

const LEADING = AXIOMS.filter(isLeading);
const OTHERS = AXIOMS.filter((axiom) => !isLeading(axiom));

interface Props {
  sides: Compared['sides'];
  /** Whether to say, too, how many agents are wronged. */
  withCounts: boolean;
}

/** The article's two axioms, and the others on request. Each verdict opens Check on its reason. */
export function AxiomTable({ sides, withCounts }: Props) {
  const [showsAll, setShowsAll] = useState(false);
  const hasTools = useShows('tools');
  return (
    <div>
      <table className="axiom-table" aria-label="Axioms">
        <thead>
          <tr>
            <th scope="col">{withCounts ? 'Fairness' : 'Axiom'}</th>
            {sides.map(({ name }, side) => (
              <th key={side} scope="col">
                {titleOf(name)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...LEADING, ...(showsAll ? OTHERS : [])].map(({ name: axiom, title, meaning }) => (
            <tr key={axiom}>
              <th scope="row" title={meaning}>
                {title}
              </th>
              {sides.map(({ name, verdicts }, side) => {
                const mark = <VerdictMark verdict={verdicts[axiom]} />;
                const show = () => changeSettings({ tool: 'check', mechanism: name, axiom });
                return (
                  <td key={side}>
                    {hasTools ? (
                      <button type="button" className="quiet" title="Show why" onClick={show}>
                        {mark}
                      </button>
                    ) : (
                      mark
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
          {withCounts &&
            GRIEVANCES.map(({ kind, title, meaning }) => (
              <tr key={kind}>
                <th scope="row" title={meaning}>
                  {title}
                </th>
                {sides.map(({ aggrieved, estimate }, side) => (
                  <td key={side}>
                    {aggrieved ? howManyAggrieved(aggrieved[kind], Boolean(estimate)) : '–'}
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
      {hasTools && (
        <div className="row small">
          <span className="muted">Press a mark to see why.</span>
          <button
            type="button"
            className="quiet link push"
            aria-expanded={showsAll}
            onClick={() => setShowsAll(!showsAll)}
          >
            {showsAll ? 'Fewer axioms' : `${OTHERS.length} more axioms`}
          </button>
        </div>
      )}
    </div>
  );
}
