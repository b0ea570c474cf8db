import { Fragment } from 'react';
import {
  type EquationsQuestion,
  type OutcomeQuestion,
  type Question,
  type TimesQuestion,
  cutoffOf,
  momentsFor,
} from '../../core/exercise/question.ts';
import { endsOf, momentName, spellEquation } from '../../wording/exercise/prompts.ts';
import { plainText } from '../../wording/sentence.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Prose } from '../common/Prose.tsx';
import { type Answering, FORM } from './entries.ts';

/** A box for the number that is entry `at`. */
export function NumberBlank(props: Answering<Question> & { at: number; label: string }) {
  const { entries, at } = props;
  return (
    <input
      className="number-blank"
      form={FORM}
      aria-label={props.label}
      autoComplete="off"
      spellCheck={false}
      maxLength={20}
      autoFocus={props.takesFocus && at === 0}
      readOnly={props.isClosed}
      value={entries[at]}
      onChange={({ target }) => props.onChange(entries.with(at, target.value))}
    />
  );
}

/** A line for each holder of each object, with a choice of when she stops and starts. */
export function EquationBlanks(props: Answering<EquationsQuestion>) {
  const { problem, question, entries } = props;
  const holders = question.equations.flatMap((equation) => equation.holders);

  function moment(object: number, holder: (typeof holders)[number], end: 'start' | 'stop') {
    const at = 2 * holders.indexOf(holder) + Number(end === 'stop');
    return (
      <select
        form={FORM}
        aria-label={`${problem.agents[holder.agent].name} ${end}s at ${problem.objects[object].name}`}
        autoFocus={props.takesFocus && at === 1}
        value={entries[at]}
        onChange={({ target }) => props.onChange(entries.with(at, target.value))}
      >
        <option value="">{end}?</option>
        {momentsFor(question.equations, object)[end].map((option) => (
          <option key={option} value={option}>
            {plainText(problem, momentName(option))}
          </option>
        ))}
      </select>
    );
  }

  return (
    <section className="blanks" aria-label="Equations">
      <div className="holders">
        {question.equations.map(({ object, capacity, holders }) => (
          <Fragment key={object}>
            <p>
              <ObjectName problem={problem} object={object} /> is full, so these add up to{' '}
              {capacity}:
            </p>
            {holders.map((holder) => (
              <Fragment key={holder.agent}>
                <AgentName problem={problem} agent={holder.agent} />
                {moment(object, holder, 'stop')}−{moment(object, holder, 'start')}
              </Fragment>
            ))}
          </Fragment>
        ))}
      </div>
      <p className="muted">t(…) is that object’s cut-off time.</p>
    </section>
  );
}

/** The equations written out, with a blank for each time once those are asked for. */
export function WrittenEquations(props: Answering<EquationsQuestion | TimesQuestion>) {
  const { problem, question } = props;
  const unknowns = question.equations.map(({ object }) => momentName(cutoffOf(object)));
  return (
    <section className="blanks" aria-label="Equations">
      {question.equations.map(({ object, capacity, holders }) => (
        <p key={object}>
          <span className="muted">
            <ObjectName problem={problem} object={object} /> is full:
          </span>
          <br />
          <Prose problem={problem} sentence={spellEquation(holders, capacity)} />
        </p>
      ))}
      {question.kind === 'times' && (
        <div className="row">
          {unknowns.map((unknown, at) => (
            <span key={at}>
              <Prose problem={problem} sentence={unknown} /> ={' '}
              <NumberBlank {...props} at={at} label={plainText(problem, unknown)} />
            </span>
          ))}
        </div>
      )}
    </section>
  );
}

/** Headings of more letters than this in all are turned on their side. */
const LEVEL_LETTERS = 21;

export function MatrixBlanks(props: Answering<OutcomeQuestion>) {
  const { agents, objects } = props.problem;
  const letters = objects.length * Math.max(...objects.map(({ name }) => name.length));
  return (
    <section className="blanks">
      <table className={letters > LEVEL_LETTERS ? 'turned' : undefined} aria-label="Your outcome">
        <thead>
          <tr>
            <td />
            {objects.map((_, object) => (
              <th key={object} scope="col">
                <ObjectName problem={props.problem} object={object} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {agents.map((row, agent) => (
            <tr key={agent}>
              <th scope="row">
                <AgentName problem={props.problem} agent={agent} />
              </th>
              {objects.map(({ name }, object) => (
                <td key={object}>
                  <NumberBlank
                    {...props}
                    at={agent * objects.length + object}
                    label={`${row.name}’s share of ${name}`}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">
        <Prose problem={props.problem} sentence={endsOf(props.question.pieces)} />
      </p>
    </section>
  );
}
