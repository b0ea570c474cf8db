import type { Problem } from '../../core/problem.ts';
import { LARGEST_SEED, readSeed } from '../../formats/links/fairness.ts';
import { type ResultOf, checker } from '../../state/workers.ts';
import { whyItFails } from '../../wording/fairness/witnesses.ts';
import { useSetting } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { download } from '../common/download.ts';
import { Icon } from '../common/Icon.tsx';
import { Num } from '../common/Num.tsx';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Matrix } from '../matrix/Matrix.tsx';
import { Controls } from './Controls.tsx';
import { EstimateNote, Refusal } from './Notes.tsx';
import { MechanismPicker } from './Pickers.tsx';
import { Strip } from './Strip.tsx';
import { titleOf, useSubject } from './subject.ts';

const freshSeed = () => String(crypto.getRandomValues(new Uint32Array(1))[0]);

export function LotteryTool({ problem, source }: ViewProps) {
  const { name, typed, refused, choose } = useSubject(problem, true);
  const [seedText, setSeed] = useSetting('seed');
  const seed = readSeed(seedText);
  const task = useTask(checker, 'strip', refused ? null : [source, name, typed]);
  const strip = task.value;
  const draw = useTask(
    checker,
    'drawn',
    strip && seed !== null ? [source, name, typed, seed] : null,
  );
  const badSeed = seedText !== '' && seed === null;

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
        {draw.value && (
          <button
            type="button"
            onClick={() =>
              download(`${problem.title} ${name} draw ${seed}`, 'csv', draw.value!.csv)
            }
          >
            <Icon name="save" /> Save the draw
          </button>
        )}
      </Controls>
      {refused && <Refusal reason={refused} />}
      <TaskStatus task={task} doing="Finding the lottery" />
      {strip && (
        <div className="tool">
          <div className="tool-main">
            <EstimateNote estimate={strip.outcome.estimate} />
            <div>
              <h2>
                {strip.count === 1
                  ? 'One matching, for certain'
                  : `A lottery over ${strip.count.toLocaleString('en-US')} matchings`}
              </h2>
              <p className="said">
                Each column is a matching, as wide as its chance. Together they give the matrix
                exactly.
                {strip.outcome.verdicts['ex-ante-stable'].status === 'holds' &&
                  ' The matrix is ex-ante stable, so every one of them is stable.'}
              </p>
            </div>
            <Strip problem={problem} strip={strip} drawn={draw.value?.index} />
          </div>
          <div className="tool-side">
            <Matrix
              problem={problem}
              {...strip.outcome}
              label="Assignment matrix"
              title={titleOf(name)}
            />
            <div className="row">
              <button type="button" className="primary" onClick={() => setSeed(freshSeed())}>
                <Icon name="dice" /> Draw
              </button>
              <label className="picker">
                <span className="muted">Seed</span>
                <input
                  className="seed"
                  inputMode="numeric"
                  autoComplete="off"
                  aria-invalid={badSeed}
                  value={seedText}
                  onChange={({ target }) => setSeed(target.value.trim())}
                />
              </label>
            </div>
            <div className="stack" role="status">
              {badSeed && (
                <p className="callout alert">
                  A seed is a whole number from 0 to {LARGEST_SEED.toLocaleString('en-US')}.
                </p>
              )}
              {draw.value && <Drawn problem={problem} drawn={draw.value} />}
            </div>
            <TaskStatus task={draw} doing="Drawing" />
            {draw.value && (
              <Matrix
                problem={problem}
                {...draw.value}
                label="Drawn matching"
                mark={(agent, object) =>
                  draw.value!.allocation[agent].has(object) ? 'changed' : undefined
                }
              />
            )}
          </div>
        </div>
      )}
    </>
  );
}

function Drawn({ problem, drawn }: { problem: Problem; drawn: ResultOf<'drawn'> }) {
  const { index, weight, stability } = drawn;
  return (
    <p>
      Matching {index + 1} is drawn. Its chance was <Num value={weight} />.
      {stability.status === 'holds' && ' It is stable.'}
      {stability.status === 'fails' && (
        <>
          {' It is not stable: '}
          <Prose
            problem={problem}
            sentence={whyItFails(problem, 'ex-ante-stable', stability.witness)}
          />
        </>
      )}
    </p>
  );
}
