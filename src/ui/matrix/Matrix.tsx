import {
  type CSSProperties,
  type ReactNode,
  type SyntheticEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type Allocation, columnSums, rowSum, share } from '../../core/allocation.ts';
import { range } from '../../core/lists.ts';
import type { Estimate } from '../../core/mechanisms/mechanism.ts';
import { type Fraction, ZERO, isZero, max, ratio } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { agentColour } from '../../figure/palette.ts';
import { listStandings } from '../../figure/standing.ts';
import { widestName } from '../../figure/text.ts';
import { useSpotlight } from '../../state/spotlight.ts';
import { Estimated } from '../common/estimated.ts';
import { useExhibit } from '../common/exhibits.ts';
import { AgentName } from '../common/Name.tsx';
import { Num } from '../common/Num.tsx';
import { useRatchet } from '../common/use-fit.ts';
import { useRevealAgent, useScrollCues } from '../common/use-scrolling.ts';
import { useWindow } from '../common/use-window.ts';
import { Cell } from './Cell.tsx';
import { moveAmongCells } from './cell-keys.ts';
import { Foot, Head } from './Margins.tsx';
import './matrix.css';

interface Props {
  problem: Problem;
  allocation: Allocation;
  /** The table's accessible name. */
  label: string;
  /** Its name in Export, if not the label. */
  title?: string;
  /** The column sums, if they are already known. */
  demand?: Fraction[];
  /** Every number is then marked as an estimate. */
  estimate?: Estimate;
  /** Sets each agent's shares along her whole list: always, or if a grid does not fit. */
  lists?: 'always' | 'if-listed';
  /** An agent to scroll to. */
  reveal?: number;
  mark?: (agent: number, object: number) => 'changed' | 'witness' | undefined;
  /** Makes each cell a button. */
  onCell?: (agent: number, object: number) => void;
  /** Replaces the content of each cell, as with a box to type in. */
  renderCell?: (agent: number, object: number) => ReactNode;
}

/** Past this many cells, only the rows in sight are rendered, and only their positive shares. */
const MOST_CELLS = 400;
const ROW_HEIGHT = 28;

/** From the roomiest to the one that fits any width. */
const FORMS = ['grid', 'grid dense', 'listed'];
const tighter = (box: HTMLElement, form: number) =>
  Math.min(FORMS.length - 1, form + Number(box.scrollWidth > box.clientWidth));

/**
 * An allocation as a table. Where a grid is too wide it is listed by agent, best first and with no
 * zeros. That is the same table under another style, so a screen reader always gets the grid.
 */
export function Matrix(props: Props) {
  const { problem, allocation, label, title = label, estimate, lists } = props;
  const { mark, onCell, renderCell } = props;
  const { agents, objects } = problem;
  const ref = useRef<HTMLDivElement>(null);
  const windowed = agents.length * objects.length > MOST_CELLS;
  const fitting = FORMS[useRatchet(ref, problem, tighter)];
  const roomiest = agents.length > 4 && fitting === 'grid' ? 'grid dense' : fitting;
  const withLists = lists === 'always' || (lists && fitting === 'listed');
  const form = windowed ? 'listed windowed' : withLists ? 'listed with-lists' : roomiest;
  const listed = form.startsWith('listed');

  const reveal = useSpotlight((state) => state.pinned?.agent) ?? props.reveal;
  const rows = useWindow(ref, {
    count: agents.length,
    size: ROW_HEIGHT,
    enabled: windowed,
    reveal,
  });
  useRevealAgent(ref, windowed ? undefined : reveal);
  useScrollCues(ref);
  useExhibit(
    useMemo(
      () => ({ kind: 'matrix', title, problem, allocation, estimate }),
      [title, problem, allocation, estimate],
    ),
  );

  const totals = new Map(rows.indices.map((agent) => [agent, rowSum(allocation, agent)]));
  const unassigned = (agent: number) =>
    max(ZERO, ratio(agents[agent].demand).sub(totals.get(agent)!));
  const hasOutside = !renderCell && rows.indices.some((agent) => !isZero(unassigned(agent)));

  // Tab stops at the cell that last had the focus, or else at the first.
  const [[lastAgent, lastObject], setLast] = useState([-1, -1]);
  const isButton = (agent: number, object: number) => !listed || allocation[agent].has(object);
  const isKept = rows.indices.includes(lastAgent) && isButton(lastAgent, lastObject);
  const stopAgent = isKept ? lastAgent : rows.indices.find((i) => !listed || allocation[i].size);
  const stopObject = isKept ? lastObject : objects.findIndex((_, a) => isButton(stopAgent ?? 0, a));

  function cellsOf(agent: number) {
    const standings = listed ? listStandings(problem, allocation, agent) : null;
    const ranks = new Map([...(standings?.keys() ?? [])].map((object, rank) => [object, rank]));
    const shown = windowed && !renderCell ? [...allocation[agent].keys()] : range(objects.length);
    return shown.map((object) => {
      const isStop = agent === stopAgent && object === stopObject;
      const rank = ranks.get(object);
      const standing =
        withLists && rank !== undefined
          ? `${standings!.get(object)} ${rank > 0 ? 'later' : ''}`
          : '';
      return (
        <Cell
          key={object}
          agent={agent}
          object={object}
          name={objects[object].name}
          rank={listed ? (rank ?? objects.length) : undefined}
          value={share(allocation, agent, object)}
          className={`${standing} ${mark?.(agent, object) ?? ''}`}
          tabIndex={onCell && isButton(agent, object) ? (isStop ? 0 : -1) : undefined}
        >
          {renderCell?.(agent, object)}
        </Cell>
      );
    });
  }

  const atCell = (act: (agent: number, object: number) => void) => (event: SyntheticEvent) => {
    const place = (event.target as Element).closest<HTMLElement>('td[data-agent]')?.dataset;
    if (place) act(Number(place.agent), Number(place.object));
  };
  const cellEvents = onCell && {
    onClick: atCell(onCell),
    onFocus: atCell((...place) => setLast(place)),
    onKeyDown: moveAmongCells,
  };
  const tag = `${Math.min(10, widestName(agents, 1) + 1.1)}em`;

  return (
    <div
      ref={ref}
      className={`matrix scrolls ${form} ${/\d$/.test(objects[0]?.name) ? 'numbered' : ''}`}
      style={{ '--tag': tag } as CSSProperties}
      tabIndex={onCell || renderCell ? undefined : 0}
    >
      <Estimated value={estimate !== undefined}>
        <table aria-label={label} aria-rowcount={windowed ? agents.length : undefined}>
          {!windowed && <Head problem={problem} hasOutside={hasOutside} />}
          <tbody {...cellEvents} style={{ paddingTop: rows.before, paddingBottom: rows.after }}>
            {rows.indices.map((agent) => (
              <tr
                key={agent}
                ref={rows.measure}
                data-index={agent}
                data-row={agent}
                aria-rowindex={windowed ? agent + 1 : undefined}
                style={{ '--hers': agentColour(agent) } as CSSProperties}
              >
                <th scope="row">
                  <AgentName problem={problem} agent={agent} />
                </th>
                {cellsOf(agent)}
                <td className="sum">
                  <Num value={totals.get(agent)!} inert={listed} />
                </td>
                {hasOutside && (
                  <td
                    className={isZero(unassigned(agent)) ? 'outside zero' : 'outside'}
                    data-name="outside"
                  >
                    <Num value={unassigned(agent)} />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
          {!windowed && !withLists && (
            <Foot
              problem={problem}
              demand={props.demand ?? columnSums(allocation, objects.length)}
            />
          )}
        </table>
      </Estimated>
    </div>
  );
}
