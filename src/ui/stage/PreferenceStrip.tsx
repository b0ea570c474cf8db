import type { Problem } from '../../core/problem.ts';
import { useSettings } from '../../state/settings.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';

const MOST_ENTRIES = 25;

/** Where the editor is hidden, the audience still needs to see what each agent wants. */
export function PreferenceStrip({ problem }: { problem: Problem }) {
  const hidden = useSettings(({ present, embed, lesson }) => Boolean(present || embed || lesson));
  const { agents } = problem;
  if (!hidden || agents.length > MOST_ENTRIES) return null;
  if (agents.flatMap(({ preferences }) => preferences).length > MOST_ENTRIES) return null;
  return (
    <ul className="preference-strip row" aria-label="Preferences">
      {agents.map(({ preferences }, agent) => (
        <li key={agent}>
          <AgentName problem={problem} agent={agent} />
          {preferences.map(([object], rank) => (
            <span key={object}>
              <span className="muted">{rank > 0 ? ' > ' : ' '}</span>
              <ObjectName problem={problem} object={object} />
            </span>
          ))}
        </li>
      ))}
    </ul>
  );
}
