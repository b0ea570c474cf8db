import { type SubmitEvent, useState } from 'react';
import { type RandomSettings, randomProblem } from '../../core/random-problem.ts';
import { printProblem } from '../../formats/text/print.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { openText } from '../../state/opening.ts';
import { Dialog } from '../common/Dialog.tsx';

const FIELDS: [key: keyof RandomSettings, label: string, least: number, most: number][] = [
  ['agents', 'Agents', 1, 500],
  ['objects', 'Objects', 1, 100],
  ['capacity', 'Capacity', 1, 500],
  ['classes', 'Priority classes', 1, 500],
  ['listLength', 'Longest list', 1, 100],
  ['seed', 'Seed', 0, 999_999_999],
];

let last: RandomSettings = {
  agents: 4,
  objects: 4,
  capacity: 1,
  classes: 2,
  listLength: 12,
  seed: 0,
};

function make(settings: RandomSettings) {
  last = settings;
  openText(printProblem(randomProblem(settings)));
  closeDialog();
}

export default function RandomDialog() {
  const [start] = useState(() => ({ ...last, seed: last.seed + 1 }));
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    make({ ...start, ...Object.fromEntries(FIELDS.map(([key]) => [key, Number(form.get(key))])) });
  }
  return (
    <Dialog title="Random problem">
      <form className="stack" onSubmit={submit}>
        <div className="fields">
          {FIELDS.map(([key, label, least, most]) => (
            <label key={key}>
              {label}
              <input
                name={key}
                type="number"
                required
                min={least}
                max={most}
                defaultValue={start[key]}
              />
            </label>
          ))}
        </div>
        <p className="muted small">
          One class makes all agents tie; as many as there are agents makes priorities strict. The
          same numbers always give the same problem.
        </p>
        <div className="row">
          <button type="submit" className="primary" data-autofocus>
            Make the problem
          </button>
        </div>
      </form>
    </Dialog>
  );
}
