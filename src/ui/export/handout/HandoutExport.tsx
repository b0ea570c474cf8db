import { useMemo, useRef, useState } from 'react';
import { objectionToTiesOrDemands } from '../../../core/domain.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { useSettings, useRows, useSetting } from '../../../state/settings.ts';
import { because } from '../../../wording/mechanisms.ts';
import { Tabs } from '../../common/Tabs.tsx';
import type { ViewProps } from '../../common/view-props.ts';
import { useChoices } from '../choices.ts';
import { Option } from '../Option.tsx';
import { Output } from '../Output.tsx';
import { useJob } from '../use-job.ts';
import { makeHandout, mostSteps } from './make.tsx';
import type { Edition } from './order.ts';

/** A run this short is given whole, unasked. Of any other, the first few steps. */
const [SHORT_RUN, FEW] = [20, 8];
/** A worksheet has steps in multiples of this, so that their number does not tell the run's length. */
const BLANKS = 6;

function usualSteps(edition: Edition, length: number | null): number {
  const isShort = length !== null && length <= SHORT_RUN;
  if (edition === 'handout') return isShort ? length : FEW;
  return isShort ? BLANKS * Math.ceil(length / BLANKS) : BLANKS;
}

const HINTS: Record<Edition, string> = {
  handout: 'One HTML file, with your notes. Print it for paper or a PDF.',
  worksheet: 'The problem and blanks, with no answers and none of your notes.',
  key: 'The answers to the worksheet, with your notes.',
};

export function HandoutExport(props: ViewProps) {
  const objection = objectionToTiesOrDemands(props.problem);
  if (!objection) return <Handout {...props} />;
  return (
    <p className="callout">
      DC has no steps to hand out, because {because(props.problem, objection)}.
    </p>
  );
}

function Handout({ problem, source }: ViewProps) {
  const solving = useRun((run) => run.outcome);
  const length = useRun((run) => run.length);
  const notes = useSession((session) => session.notes);
  const bothBeats = useChoices((choices) => choices.bothBeats);
  const [procedure] = useSetting('procedure');
  const [by] = useRows();
  const [numbers] = useSetting('numbers');
  const magnify = useSettings((settings) => settings.magnify !== 'off');
  const frame = useRef<HTMLIFrameElement>(null);

  const [edition, setEdition] = useState<Edition>('handout');
  const most = mostSteps(problem);
  const [typed, setTyped] = useState<string>();
  const entry = typed ?? String(usualSteps(edition, length));
  const steps = Math.max(1, Math.min(most, Math.floor(Number(entry)) || 1));
  const outcome = solving.value;
  const order = useMemo(() => {
    const run = { edition, problem, source, procedure, length, notes };
    return outcome ? { ...run, outcome, steps, bothBeats, view: { by, numbers, magnify } } : null;
  }, [
    edition,
    problem,
    source,
    procedure,
    length,
    notes,
    outcome,
    steps,
    bothBeats,
    by,
    numbers,
    magnify,
  ]);
  const task = useJob(makeHandout, order);

  const endless = outcome?.terminates === false ? 'of a run that never ends' : '';
  return (
    <>
      <div className="row export-options">
        <Tabs
          label="Edition"
          value={edition}
          onChange={setEdition}
          options={[
            ['handout', 'Worked'],
            ['worksheet', 'Worksheet'],
            ['key', 'Key'],
          ]}
        />
        <label className="row">
          Steps
          <input
            type="number"
            min={1}
            max={most}
            value={entry}
            onChange={({ target }) => setTyped(target.value)}
          />
          <span className="muted">{length === null ? endless : `of ${length}`}</span>
        </label>
        {edition !== 'worksheet' && <Option name="bothBeats" />}
      </div>
      <Output
        task={outcome ? task : solving}
        content={task.value}
        format="html"
        name={edition}
        hint={
          Number(entry) > most && most < (length ?? Infinity)
            ? `The limit for a problem of this size is ${most} steps, so the handout stops there.`
            : HINTS[edition]
        }
        preview={<iframe ref={frame} title="Preview" srcDoc={task.value} />}
        action={
          <button type="button" onClick={() => frame.current!.contentWindow!.print()}>
            Print
          </button>
        }
      />
    </>
  );
}
