import { useMemo } from 'react';
import { checker } from '../../../state/workers.ts';
import { AXIOMS, type Axiom } from '../../../wording/fairness/axioms.ts';
import type { AxiomName, Verdicts } from '../../../core/fairness/axioms.ts';
import { cellsOf } from '../../../core/fairness/witness.ts';
import { pairKey } from '../../../figure/scene.ts';
import { MOST_TYPED_ENTRIES, canBeTyped, printTyped } from '../../../formats/links/typed-matrix.ts';
import { figure } from '../../../wording/counts.ts';
import { fullTitleOf, titleOf } from '../../../wording/fairness/allocations.ts';
import { InputError } from '../../../formats/input-error.ts';
import { changeSettings, useFlag, useSetting, useShows } from '../../../state/settings.ts';
import { useTask } from '../../../state/task.ts';
import { Estimated } from '../../common/estimated.ts';
import { Icon } from '../../common/Icon.tsx';
import { TaskStatus } from '../../common/TaskStatus.tsx';
import type { ViewProps } from '../../common/view-props.ts';
import { Matrix } from '../../matrix/Matrix.tsx';
import { AllocationBars } from './AllocationBars.tsx';
import { Controls } from '../Controls.tsx';
import { EstimateNote, Refusal } from '../Notes.tsx';
import { MechanismPicker } from '../Pickers.tsx';
import { TYPED, useSubject } from '../subject.ts';
import { AxiomList, AxiomPicker } from './AxiomChoice.tsx';
import { Finding } from './Finding.tsx';
import { TypedMatrix } from './TypedMatrix.tsx';
import './check.css';

/** The first that fails, or else one on fairness that is defined. */
function usualAxiom(verdicts?: Verdicts): Axiom {
  const statusOf = (name: AxiomName) => verdicts?.[name].status;
  const passing =
    statusOf('ordinally-fair') === 'not-defined' ? 'equal-treatment' : 'ordinally-fair';
  return (
    AXIOMS.find(({ name }) => statusOf(name) === 'fails') ??
    AXIOMS.find(({ name }) => name === passing)!
  );
}

export function CheckTool({ problem, source }: ViewProps) {
  const { name, typed, refused, choose } = useSubject(problem, true);
  const [chosen, setAxiom] = useSetting('axiom');
  const hasTools = useShows('tools');
  const [presenting] = useFlag('present');
  const task = useTask(checker, 'check', refused ? null : [source, name, typed]);
  const mistake = task.error instanceof InputError ? task.error : null;
  const checked = task.latest?.name === name ? task.latest : undefined;

  const axiom = AXIOMS.find((each) => each.name === chosen) ?? usualAxiom(checked?.verdicts);
  const verdicts = mistake ? undefined : checked?.verdicts;
  const verdict = verdicts?.[axiom.name];
  const cells = useMemo(
    () => (verdict?.status === 'fails' ? cellsOf(verdict.witness) : []),
    [verdict],
  );
  const keys = new Set(cells.map(pairKey));
  const mark = (agent: number, object: number) =>
    keys.has(pairKey({ agent, object })) ? ('witness' as const) : undefined;

  return (
    <>
      <Controls>
        <MechanismPicker
          problem={problem}
          label="Allocation"
          value={name}
          onChange={choose}
          offerTyped
        />
        {verdicts && presenting && (
          <AxiomPicker verdicts={verdicts} axiom={axiom} onChange={setAxiom} />
        )}
        {checked && typed === null && canBeTyped(problem) && !presenting && (
          <button
            type="button"
            onClick={() =>
              changeSettings({ mechanism: TYPED, matrix: printTyped(problem, checked.allocation) })
            }
          >
            <Icon name="note" /> Edit a copy
          </button>
        )}
      </Controls>
      {refused ? (
        <Refusal reason={refused} />
      ) : (
        <div className="tool check">
          <div className="tool-main">
            {!mistake && <TaskStatus task={task} doing="Checking" />}
            {checked && (
              <Estimated value={checked.estimate !== undefined}>
                <AllocationBars
                  problem={problem}
                  outcome={checked}
                  title={titleOf(name)}
                  marked={cells}
                />
              </Estimated>
            )}
          </div>
          <div className="finding" role="status">
            {mistake && <p className="callout alert">{mistake.message}</p>}
            <Estimated value={checked?.estimate !== undefined}>
              {verdict && <Finding problem={problem} axiom={axiom} verdict={verdict} />}
            </Estimated>
            <EstimateNote estimate={checked?.estimate} />
          </div>
          <div className="tool-side">
            {!hasTools && <h2>{fullTitleOf(name)}</h2>}
            {typed !== null ? (
              <TypedMatrix problem={problem} text={typed} mark={mark} />
            ) : (
              checked && (
                <Matrix
                  problem={problem}
                  {...checked}
                  label="Assignment matrix"
                  title={titleOf(name)}
                  mark={mark}
                />
              )
            )}
            {verdicts && hasTools && !presenting && (
              <AxiomList verdicts={verdicts} axiom={axiom} onChange={setAxiom} />
            )}
            {hasTools && !canBeTyped(problem) && (
              <p className="muted small">
                A matrix can be typed up to {figure(MOST_TYPED_ENTRIES)} entries.
              </p>
            )}
          </div>
        </div>
      )}
    </>
  );
}
