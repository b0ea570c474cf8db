import { useMemo, useRef, useState } from 'react';
import { objectionToTiesOrDemands } from '../../../core/domain.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { useSettings, useRows, useSetting } from '../../../state/settings.ts';
import { because } from '../../../wording/mechanisms.ts';
import type { ViewProps } from '../../common/view-props.ts';
import { useChoices } from '../choices.ts';
import { Option } from '../Option.tsx';
import { Output } from '../Output.tsx';
import { useJob } from '../use-job.ts';
import { makeHandout, mostSteps } from './make.tsx';

/** A run this short is given whole, unasked. Of any other, the first few steps. */
const [SHORT_RUN, FEW] = [20, 8];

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

  const most = Math.min(mostSteps(problem), length ?? Infinity);
  const [typed, setTyped] = useState<string>();
  const entry = typed ?? String(length !== null && length <= SHORT_RUN ? length : FEW);
  const steps = Math.max(1, Math.min(most, Math.floor(Number(entry)) || 1));
  const outcome = solving.value;
  const order = useMemo(() => {
    const run = { problem, source, procedure, length, notes };
    return outcome ? { ...run, outcome, steps, bothBeats, view: { by, numbers, magnify } } : null;
  }, [problem, source, procedure, length, notes, outcome, steps, bothBeats, by, numbers, magnify]);
  const task = useJob(makeHandout, order);

  const endless = outcome?.terminates === false ? 'of a run that never ends' : '';
  return (
    <>
      <div className="row export-options">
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
        <Option name="bothBeats" />
      </div>
      <Output
        task={outcome ? task : solving}
        content={task.value}
        format="html"
        name="handout"
        hint={
          Number(entry) > most && most !== length
            ? `The limit for a problem of this size is ${most} steps, so the handout stops there.`
            : 'One HTML file, with your notes. Print it for paper or a PDF.'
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
