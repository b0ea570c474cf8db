import { type SubmitEvent, useState } from 'react';
import { withRealNames } from '../../core/find/names.ts';
import { randomProblem } from '../../core/random-problem.ts';
import { printProblem } from '../../formats/text/print.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { openText } from '../../state/opening.ts';
import { useSession } from '../../state/session.ts';
import { Dialog } from '../common/Dialog.tsx';
import { Icon } from '../common/Icon.tsx';
import { Conditions } from './Conditions.tsx';
import { NumberField, Switch } from './Fields.tsx';
import { type Request, Results } from './Results.tsx';
import { type NumberKey, nextSeed, queryOf, randomSettingsOf, useForm } from './form.ts';
import './find.css';

type Action = 'find' | 'shrink' | 'random';

/** The fields that each button reads, and that must therefore be in order. */
const NEEDS: Record<Action, (NumberKey | 'steps')[]> = {
  find: ['agents', 'objects', 'seed', 'largestCapacity', 'steps'],
  shrink: ['steps'],
  random: ['agents', 'objects', 'seed', 'capacity', 'classes', 'listLength'],
};

function openRandom() {
  const form = useForm.getState();
  const problem = randomProblem(randomSettingsOf(form));
  openText(printProblem(form.realNames ? withRealNames(problem) : problem));
  nextSeed();
  closeDialog();
}

export default function FindDialog() {
  const [request, setRequest] = useState<Request | null>(null);
  // The dialog focuses Find as it opens. On the way back from the results, the form must.
  const [isBack, setBack] = useState(false);
  const hasProblem = useSession(({ problem }) => problem !== null);
  const hasConditions = useForm(({ lines }) => lines.some(({ ticked }) => ticked));

  function act(action: Action, fields: HTMLFormElement) {
    const field = (name: string) => fields.elements.namedItem(name) as HTMLInputElement;
    if (!NEEDS[action].every((name) => field(name).reportValidity())) return;
    if (action === 'random') return openRandom();
    const form = useForm.getState();
    const source = action === 'shrink' ? useSession.getState().source : null;
    setRequest({ query: queryOf(form), realNames: form.realNames, source });
    setBack(true);
  }

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    // Enter in a field does what the button of its own part does. With no condition, any will do.
    const isRandom = !hasConditions || document.activeElement?.closest('.at-random');
    act(isRandom ? 'random' : 'find', event.currentTarget);
  }

  return (
    <Dialog title="Find a problem">
      {request ? (
        <Results request={request} onRequest={setRequest} />
      ) : (
        <form className="finder stack" noValidate onSubmit={submit}>
          <div className="row settings">
            <NumberField name="agents" label="Agents" />
            <NumberField name="objects" label="Objects" />
            <NumberField name="seed" label="Seed" />
            <Switch name="realNames" label="Real names" />
          </div>
          <fieldset className="stack">
            <legend>One where…</legend>
            <Conditions />
            <div className="row settings">
              <Switch name="shortLists" label="Lists may be short" />
              <NumberField name="largestCapacity" label="Capacities up to" />
              <div className="row push">
                <button
                  type="button"
                  disabled={!hasConditions || !hasProblem}
                  title="Make the open problem as small as these conditions allow"
                  onClick={({ currentTarget }) => act('shrink', currentTarget.form!)}
                >
                  Shrink my problem
                </button>
                <button type="submit" className="primary" data-autofocus autoFocus={isBack}>
                  Find one
                </button>
              </div>
            </div>
          </fieldset>
          <fieldset className="at-random">
            <legend>Or a plain random one</legend>
            <div className="row settings">
              <NumberField name="capacity" label="Capacity" />
              <NumberField name="classes" label="Priority classes" />
              <NumberField name="listLength" label="Longest list" />
              <button
                type="button"
                className="push"
                onClick={({ currentTarget }) => act('random', currentTarget.form!)}
              >
                <Icon name="dice" /> Make the problem
              </button>
            </div>
          </fieldset>
        </form>
      )}
    </Dialog>
  );
}
