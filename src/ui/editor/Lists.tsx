import { type CSSProperties, useMemo, useRef, useState, lazy } from 'react';
import { added } from '../../core/edits.ts';
import type { Problem, Side } from '../../core/problem.ts';
import { LIMITS } from '../../formats/limits.ts';
import { editProblem } from '../../state/editing.ts';
import { useSpotlight } from '../../state/spotlight.ts';
import { Boundary } from '../common/Boundary.tsx';
import { IconButton } from '../common/IconButton.tsx';
import { useScrollCues } from '../common/use-scrolling.ts';
import { useWindow } from '../common/use-window.ts';
import { ListRow } from './ListRow.tsx';
import './lists.css';

const DetailsDialog = lazy(() => import('./DetailsDialog.tsx'));

const HEADINGS = {
  agents: ['Preferences', 'Add an agent'],
  objects: ['Priorities', 'Add an object'],
};

/** Past this many lists, only those in sight are rendered. */
const MOST_ROWS = 16;

/** Room in the owners' column for the longest word of any name, up to 14 letters. */
function ownersWidth({ agents, objects }: Problem): string {
  const words = [...agents, ...objects].flatMap(({ name }) => name.split(' '));
  const letters = words.reduce((most, { length }) => Math.max(most, length), 4);
  return `${0.58 * Math.min(letters, 14) + 1.2}em`;
}

/** Every agent's preferences, then every object's priorities, each under a heading. */
export function Lists({ problem, crowded }: { problem: Problem; crowded: boolean }) {
  const ref = useRef<HTMLDivElement>(null);
  useScrollCues(ref);
  const [details, setDetails] = useState<{ side: Side; index: number } | null>(null);
  const pinned = useSpotlight((state) => state.pinned);
  const owners = useMemo(() => ownersWidth(problem), [problem]);
  const secondHeading = problem.agents.length + 1;
  const count = secondHeading + problem.objects.length + 1;
  const pinnedRow =
    pinned?.agent ?? (pinned?.object === undefined ? undefined : secondHeading + pinned.object);
  const windowed = count - 2 > MOST_ROWS;
  const { indices, before, after, measure } = useWindow(ref, {
    count,
    size: 45,
    enabled: windowed,
    reveal: pinnedRow === undefined ? undefined : pinnedRow + 1,
  });

  function row(position: number) {
    const side = position < secondHeading ? 'agents' : 'objects';
    const index = position - 1 - (side === 'objects' ? secondHeading : 0);
    if (index >= 0) {
      return (
        <ListRow
          problem={problem}
          side={side}
          index={index}
          crowded={crowded}
          onDetails={() => setDetails({ side, index })}
        />
      );
    }
    const [heading, add] = HEADINGS[side];
    return (
      <div className="list-heading">
        <h3>{heading}</h3>
        <IconButton
          icon="plus"
          label={add}
          disabled={problem[side].length >= LIMITS[side]}
          onClick={() => editProblem(added(problem, side))}
        />
      </div>
    );
  }

  return (
    <div ref={ref} className={windowed ? 'lists scrolls windowed' : 'lists scrolls'}>
      <div
        className="list-rows"
        style={{ paddingTop: before, paddingBottom: after, '--owners': owners } as CSSProperties}
      >
        {indices.map((position) => (
          <div key={position} ref={measure} data-index={position}>
            {row(position)}
          </div>
        ))}
      </div>
      <p className="muted hint">Drag to reorder, or onto another to tie.</p>
      {details && (
        <Boundary>
          <DetailsDialog problem={problem} {...details} onClose={() => setDetails(null)} />
        </Boundary>
      )}
    </div>
  );
}
