import { type SubmitEvent, useState } from 'react';
import { changed, removed, tenantOf } from '../../core/edits.ts';
import type { Problem, Side } from '../../core/problem.ts';
import { LIMITS } from '../../formats/limits.ts';
import { editProblem } from '../../state/editing.ts';
import { Dialog } from '../common/Dialog.tsx';

interface Props {
  problem: Problem;
  side: Side;
  index: number;
  onClose(): void;
}

/** With more agents than this, a tenant is set in the text. */
const MOST_TENANTS = 200;

/** An agent's or object's name, its demand or capacity, and an object's tenant. */
export default function DetailsDialog({ problem, side, index, onClose }: Props) {
  const isAgent = side === 'agents';
  const kind = isAgent ? 'agent' : 'object';
  const count = isAgent ? 'demand' : 'capacity';
  const tenant = isAgent ? null : tenantOf(problem, index);
  const [error, setError] = useState('');

  function finish(next: Problem) {
    onClose();
    editProblem(next);
  }

  function save(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const name = String(form.get('name'))
      .replace(/[\s\u0085]+/g, ' ')
      .trim();
    if (name === '') return setError(`An ${kind} needs a name.`);
    if (problem[side].some((other, at) => at !== index && other.name === name)) {
      return setError(`Another ${kind} is already named ${name}.`);
    }
    const owner = form.get('tenant');
    const priorities = owner ? [[Number(owner)]] : [];
    const rehoused = owner !== null && owner !== String(tenant ?? '');
    finish(
      changed(problem, side, index, {
        name,
        [count]: Number(form.get('count')),
        ...(rehoused && { priorities, acceptsUnlisted: true }),
      }),
    );
  }

  return (
    <Dialog title={`Edit ${kind}`} onClose={onClose}>
      <form className="stack" onSubmit={save}>
        <div className="fields">
          <label>
            Name
            <input
              name="name"
              defaultValue={problem[side][index].name}
              maxLength={LIMITS.nameLength}
              data-autofocus
            />
          </label>
          <label>
            {isAgent ? 'Demand' : 'Capacity'}
            <input
              name="count"
              type="number"
              required
              min={isAgent ? 1 : 0}
              max={LIMITS[count]}
              defaultValue={
                isAgent ? problem.agents[index].demand : problem.objects[index].capacity
              }
            />
          </label>
          {!isAgent && problem.agents.length <= MOST_TENANTS && (
            <label title="A tenant has top priority, and all others tie">
              Tenant
              <select name="tenant" defaultValue={tenant ?? ''}>
                <option value="">None</option>
                {problem.agents.map(({ name }, agent) => (
                  <option key={agent} value={agent}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
          )}
        </div>
        {error && (
          <p className="callout alert" role="alert">
            {error}
          </p>
        )}
        <div className="row">
          <button type="submit" className="primary">
            Save
          </button>
          <button
            type="button"
            className="push"
            disabled={problem[side].length === 1}
            onClick={() => finish(removed(problem, side, index))}
          >
            Remove this {kind}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
