import { useEffect, useState } from 'react';
import type { Problem } from '../../core/problem.ts';
import { type Subject, useSpotlight } from '../../state/spotlight.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';

const MOST_MATCHES = 5;

/** Exact names first, then names that hold the query. */
function matches({ agents, objects }: Problem, query: string): Subject[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [];
  const found = (test: (name: string) => boolean): Subject[] => [
    ...objects.flatMap(({ name }, object) => (test(name.toLowerCase()) ? { object } : [])),
    ...agents.flatMap(({ name }, agent) => (test(name.toLowerCase()) ? { agent } : [])),
  ];
  const exact = found((name) => name === wanted);
  return [...exact, ...found((name) => name !== wanted && name.includes(wanted))];
}

const pin = (pinned: Subject | null) => useSpotlight.setState({ pinned, pointed: null });

/** Finds an agent or object, and has every panel scroll to it. */
export function Search({ problem }: { problem: Problem }) {
  const [found, setFound] = useState<Subject[] | null>(null);
  useEffect(() => () => pin(null), []);

  function search(query: string) {
    const subjects = matches(problem, query);
    setFound(query.trim() ? subjects : null);
    pin(subjects[0] ?? null);
  }

  return (
    <search className="row search">
      <input
        type="search"
        aria-label="Find an agent or object"
        placeholder="Find an agent or object"
        onChange={({ target }) => search(target.value)}
      />
      {found?.slice(0, MOST_MATCHES).map(({ agent, object }) => (
        <button
          key={`${agent} ${object}`}
          type="button"
          className="quiet"
          onClick={() => pin({ agent, object })}
        >
          {agent === undefined ? (
            <ObjectName problem={problem} object={object!} />
          ) : (
            <AgentName problem={problem} agent={agent} />
          )}
        </button>
      ))}
      <span className="muted small" role="status">
        {found && `${found.length} found`}
      </span>
    </search>
  );
}
