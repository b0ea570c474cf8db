import { useMemo } from 'react';
import { checker } from '../../state/workers.ts';
import { AXIOMS, whyNotDefined } from '../../wording/fairness/axioms.ts';
import type { Verdict } from '../../core/fairness/axioms.ts';
import { cellsOf } from '../../core/fairness/witness.ts';
import type { Problem } from '../../core/problem.ts';
import { pairKey } from '../../figure/scene.ts';
import { MOST_TYPED_ENTRIES, canBeTyped, printTyped } from '../../formats/links/typed-matrix.ts';
import { whyItFails } from '../../wording/fairness/witnesses.ts';
import { InputError } from '../../formats/input-error.ts';
import { changeSettings, useSetting } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { Estimated } from '../common/estimated.ts';
import { Icon } from '../common/Icon.tsx';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Matrix } from '../matrix/Matrix.tsx';
import { AllocationBars } from './AllocationBars.tsx';
import { Controls } from './Controls.tsx';
import { EstimateNote, Refusal, VerdictMark } from './Notes.tsx';
import { MechanismPicker } from './Pickers.tsx';
import { TYPED, titleOf, useSubject } from './subject.ts';
import { TypedMatrix } from './TypedMatrix.tsx';

export function CheckTool({ problem, source }: ViewProps) {
  const { name, typed, refused, choose } = useSubject(problem, true);
  const [chosen, setAxiom] = useSetting('axiom');
  const task = useTask(checker, 'check', refused ? null : [source, name, typed]);
  const mistake = task.error instanceof InputError ? task.error : null;
  const checked = task.latest?.name === name ? task.latest : undefined;

  const axiom =
    AXIOMS.find((candidate) => candidate.name === chosen) ??
    AXIOMS.find((candidate) => checked?.verdicts[candidate.name].status === 'fails') ??
    AXIOMS.find((candidate) => candidate.name === 'ordinally-fair')!;
  const verdict = mistake ? undefined : checked?.verdicts[axiom.name];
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
        {checked && typed === null && canBeTyped(problem) && (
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
        <div className="tool">
          <div className="tool-main">
            {!mistake && <TaskStatus task={task} doing="Checking" />}
            <EstimateNote estimate={checked?.estimate} />
            <Estimated value={checked?.estimate !== undefined}>
              {checked && (
                <AllocationBars
                  problem={problem}
                  outcome={checked}
                  title={titleOf(name)}
                  marked={cells}
                />
              )}
              <div className="finding" role="status">
                {mistake && <p className="callout alert">{mistake.message}</p>}
                {verdict && <Finding problem={problem} axiom={axiom} verdict={verdict} />}
              </div>
            </Estimated>
          </div>
          <div className="tool-side">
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
            {checked && !mistake && (
              <div className="axiom-list" role="group" aria-label="Axioms">
                {AXIOMS.map((each) => (
                  <button
                    key={each.name}
                    type="button"
                    className="quiet"
                    aria-pressed={each === axiom}
                    onClick={() => setAxiom(each.name)}
                  >
                    {each.title} <VerdictMark verdict={checked.verdicts[each.name]} />
                  </button>
                ))}
              </div>
            )}
            {!canBeTyped(problem) && (
              <p className="muted small">
                A matrix can be typed up to {MOST_TYPED_ENTRIES.toLocaleString('en-US')} entries.
              </p>
            )}
          </div>
        </div>
      )}
    </>
  );
}

interface FindingProps {
  problem: Problem;
  axiom: (typeof AXIOMS)[number];
  verdict: Verdict;
}

function Finding({ problem, axiom, verdict }: FindingProps) {
  return (
    <>
      <h2>
        {axiom.title}: <span className={verdict.status}>{verdict.status.replace('-', ' ')}</span>
      </h2>
      <p className="muted">{axiom.meaning}</p>
      {verdict.status === 'fails' && (
        <p className="said">
          <Prose problem={problem} sentence={whyItFails(problem, axiom.name, verdict.witness)} />
        </p>
      )}
      {verdict.status === 'not-defined' && (
        <p className="said">It is not defined here, because {whyNotDefined(problem, verdict)}.</p>
      )}
    </>
  );
}
