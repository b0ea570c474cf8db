import { type CSSProperties, Fragment, type ReactNode, memo, useRef } from 'react';
import type { Allocation } from '../../core/allocation.ts';
import type { Problem, Ranking } from '../../core/problem.ts';
import { agentColour } from '../../figure/palette.ts';
import { listStandings } from '../../figure/standing.ts';
import { useShows } from '../../state/settings.ts';
import { AgentName, ObjectName } from './Name.tsx';
import { useIsEditorAway } from './use-fit.ts';
import { useRevealAgent, useScrollCues } from './use-scrolling.ts';
import './problem.css';

/** Agents times objects, past which nobody would read the lists. */
const MOST_PAIRS = 400;
/** A last class of this many is quicker to read as "the rest". */
const LONG_CLASS = 4;

export const isListable = ({ agents, objects }: Problem): boolean =>
  agents.length * objects.length <= MOST_PAIRS;

const isWordy = ({ agents, objects }: Problem) => agents.length * objects.length > 24;

const counted = (count: number) => count !== 1 && <span className="muted"> ({count})</span>;

function spelled(ranking: Ranking, name: (index: number) => ReactNode, last?: string) {
  const places = ranking.flatMap((tie) => tie.map((x, k) => ({ x, sign: k > 0 ? '~' : '>' })));
  const sign = (text: string) => <span className="sign">{` ${text} `}</span>;
  return (
    <span className="ranking">
      {places.map((place, index) => (
        <Fragment key={place.x}>
          {index > 0 && sign(place.sign)}
          {name(place.x)}
        </Fragment>
      ))}
      {last && places.length > 0 && sign('>')}
      {last && <span className="muted unbroken">{last}</span>}
    </span>
  );
}

interface Props {
  problem: Problem;
  /** With it, each list shows how far down the agent has come. */
  allocation?: Allocation;
}

/** Explains the marks that say how far agents have come. */
export function StandingKey({
  problem,
  allocation,
  underlines,
}: Required<Props> & { underlines?: boolean }) {
  const hasPassed = problem.agents.some((_, agent) =>
    [...listStandings(problem, allocation, agent).values()].includes('passed'),
  );
  if (!useShows('legend') || !(underlines || hasPassed)) return null;
  return (
    <span className="standing-key">
      Key:
      {underlines && <u>has some</u>}
      {hasPassed && <s>rejected</s>}
    </span>
  );
}

export const AgentLists = memo(function AgentLists({ problem, allocation }: Props) {
  return (
    <ul className="rankings" aria-label="Preferences">
      {problem.agents.map(({ demand, preferences }, agent) => {
        const standings = allocation && listStandings(problem, allocation, agent);
        const entry = (object: number) => (
          <span className={standings?.get(object)}>
            <ObjectName problem={problem} object={object} />
          </span>
        );
        return (
          <li
            key={agent}
            data-row={agent}
            style={{ '--hers': agentColour(agent) } as CSSProperties}
          >
            <span>
              <AgentName problem={problem} agent={agent} />
              {counted(demand)}
            </span>{' '}
            {spelled(preferences, entry, preferences.length === 0 ? 'wants nothing' : undefined)}
          </li>
        );
      })}
      {allocation && (
        <li>
          <StandingKey problem={problem} allocation={allocation} underlines />
        </li>
      )}
    </ul>
  );
});

function priorityLine(problem: Problem, object: number) {
  const { priorities, acceptsUnlisted } = problem.objects[object];
  const name = (agent: number) => <AgentName problem={problem} agent={agent} />;
  const ranked = new Set(priorities.flat());
  // Those who do not list the object need no place in its priorities.
  const isComplete = problem.agents.every(
    ({ preferences }, agent) => ranked.has(agent) || !preferences.flat().includes(object),
  );
  if (!isComplete && !acceptsUnlisted) return spelled(priorities, name, 'none');
  const last = priorities.at(-1)?.length ?? Infinity;
  if (isComplete && last < LONG_CLASS) return spelled(priorities, name);
  const above = isComplete ? priorities.slice(0, -1) : priorities;
  return spelled(above, name, above.length > 0 ? 'the rest' : 'all tie');
}

export const PriorityLists = memo(function PriorityLists({ problem }: { problem: Problem }) {
  return (
    <ul className="rankings" aria-label="Priorities">
      {problem.objects.map(({ capacity }, object) => (
        <li key={object}>
          <span>
            <ObjectName problem={problem} object={object} />
            {counted(capacity)}:
          </span>{' '}
          {priorityLine(problem, object)}
        </li>
      ))}
    </ul>
  );
});

/** A whole problem in a few lines. A long one scrolls, to the agent that `reveal` names. */
export function WholeProblem({ problem, allocation, reveal }: Props & { reveal?: number }) {
  const ref = useRef<HTMLDivElement>(null);
  useScrollCues(ref);
  useRevealAgent(ref, reveal);
  const isLong = problem.agents.length + problem.objects.length > 6;
  return (
    <div
      ref={ref}
      className={
        isLong ? `problem-strip scrolls long ${isWordy(problem) ? 'wordy' : ''}` : 'problem-strip'
      }
      role="group"
      aria-label="Problem"
      tabIndex={isLong ? 0 : undefined}
    >
      <AgentLists problem={problem} allocation={allocation} />
      <PriorityLists problem={problem} />
    </div>
  );
}

/** The problem, for a view to show while the editor is hidden. */
export function ProblemStrip({ problem }: { problem: Problem }) {
  const hidden = useIsEditorAway();
  return hidden && isListable(problem) && <WholeProblem problem={problem} />;
}
