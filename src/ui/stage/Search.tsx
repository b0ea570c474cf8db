import { useEffect, useState } from 'react';
import type { Allocation } from '../../core/allocation.ts';
import type { Problem } from '../../core/problem.ts';
import { listed, say } from '../../wording/sentence.ts';
import { type Subject, useSpotlight } from '../../state/spotlight.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Prose } from '../common/Prose.tsx';

const MOST_MATCHES = 3;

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
export default function Search({
  problem,
  allocation,
}: {
  problem: Problem;
  allocation: Allocation;
}) {
  const [found, setFound] = useState<Subject[] | null>(null);
  useEffect(() => () => pin(null), []);
  const agent = useSpotlight(({ pinned }) => pinned?.agent);
  // Her row of a large matrix is nearly all zeros, so her shares are spelt out.
  const shares = [...(allocation[agent ?? -1] ?? [])].map(
    ([object, share]) => say`${share} of ${{ object }}`,
  );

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
      {agent !== undefined && allocation[agent] && (
        <p>
          <Prose
            problem={problem}
            sentence={say`${{ agent }} has ${shares.length > 0 ? listed(shares, 12) : 'nothing'}.`}
          />
        </p>
      )}
    </search>
  );
}
