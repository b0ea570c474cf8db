import {
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type Allocation, columnSums, rowSum, share } from '../../core/allocation.ts';
import type { Estimate } from '../../core/mechanisms/mechanism.ts';
import { type Fraction, ratio } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { useSpotlight } from '../../state/spotlight.ts';
import { Estimated } from '../common/estimated.ts';
import { useExhibit } from '../common/exhibits.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Num } from '../common/Num.tsx';
import { type ItemWindow, useWindow } from '../common/use-window.ts';
import { Cell } from './Cell.tsx';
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
  mark?: (agent: number, object: number) => 'changed' | 'witness' | undefined;
  /** Makes each cell a button. */
  onCell?: (agent: number, object: number) => void;
  /** Replaces the content of each cell, as with a box to type in. */
  renderCell?: (agent: number, object: number) => ReactNode;
}

/** Past this many cells, only those in sight are rendered, at a fixed size in pixels. */
const MOST_CELLS = 400;
const [CELL_WIDTH, CELL_HEIGHT] = [64, 40];

const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** An allocation as a table, with its sums. It scrolls inside the room that it is given. */
export function Matrix(props: Props) {
  const { problem, allocation, label, title = label, estimate, mark, onCell, renderCell } = props;
  const { agents, objects } = problem;
  const ref = useRef<HTMLDivElement>(null);
  const pinned = useSpotlight((state) => state.pinned);
  const enabled = agents.length * objects.length > MOST_CELLS;
  const rows = useWindow(ref, {
    count: agents.length,
    size: CELL_HEIGHT,
    enabled,
    reveal: pinned?.agent,
  });
  const columns = useWindow(ref, {
    count: objects.length,
    size: CELL_WIDTH,
    enabled,
    horizontal: true,
    reveal: pinned?.object ?? allocation[pinned?.agent ?? -1]?.keys().next().value,
  });
  const demand = useMemo(
    () => props.demand ?? columnSums(allocation, objects.length),
    [props.demand, allocation, objects.length],
  );
  useExhibit(
    useMemo(
      () => ({ kind: 'matrix', title, problem, allocation, estimate }),
      [title, problem, allocation, estimate],
    ),
  );

  // The table is one stop for Tab, and the arrow keys move within it.
  const [[stopRow, stopColumn], setStop] = useState([0, 0]);
  const nearest = ({ indices }: ItemWindow, index: number) =>
    indices.includes(index) ? index : indices[0];
  const stop = [nearest(rows, stopRow), nearest(columns, stopColumn)];

  function moveFocus(event: KeyboardEvent) {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const cell = `td[data-agent="${stop[0] + move[0]}"][data-object="${stop[1] + move[1]}"]`;
    ref.current!.querySelector<HTMLElement>(`${cell} button`)?.focus();
  }

  const cell = (agent: number, object: number) => (
    <Cell
      key={object}
      agent={agent}
      object={object}
      value={share(allocation, agent, object)}
      mark={mark?.(agent, object)}
      tabIndex={onCell && (agent === stop[0] && object === stop[1] ? 0 : -1)}
    >
      {renderCell?.(agent, object)}
    </Cell>
  );

  const atCell = (act: (agent: number, object: number) => void) => (event: SyntheticEvent) => {
    const place = (event.target as Element).closest<HTMLElement>('td[data-agent]')?.dataset;
    if (place) act(Number(place.agent), Number(place.object));
  };
  const cellEvents = onCell && {
    onClick: atCell(onCell),
    onFocus: atCell((...place) => setStop(place)),
    onKeyDown: moveFocus,
  };

  const across = (render: (object: number) => ReactNode) => (
    <>
      {enabled && <td aria-hidden style={{ minWidth: columns.before }} className="spacer" />}
      {columns.indices.map(render)}
      {enabled && <td aria-hidden style={{ minWidth: columns.after }} className="spacer" />}
    </>
  );
  const isDense =
    agents.length > 4 || objects.map(({ name }) => name.padEnd(4)).join('').length > 16;
  const size = enabled ? 'windowed' : isDense ? 'dense' : '';

  return (
    <div ref={ref} className={`matrix ${size}`} tabIndex={onCell || renderCell ? undefined : 0}>
      <Estimated value={estimate !== undefined}>
        <table aria-label={label} aria-rowcount={enabled ? agents.length + 2 : undefined}>
          <thead>
            <tr>
              <th scope="col">
                <span className="visually-hidden">Agent</span>
              </th>
              {across((object) => (
                <th key={object} scope="col">
                  <ObjectName problem={problem} object={object} />
                </th>
              ))}
              <th scope="col" className="sum" aria-label="Sum">
                Σ
              </th>
            </tr>
          </thead>
          <tbody {...cellEvents}>
            {enabled && <tr aria-hidden style={{ height: rows.before }} />}
            {rows.indices.map((agent) => (
              <tr key={agent} aria-rowindex={enabled ? agent + 2 : undefined}>
                <th scope="row">
                  <AgentName problem={problem} agent={agent} />
                </th>
                {across((object) => cell(agent, object))}
                <td className="sum">
                  <Num value={rowSum(allocation, agent)} />
                </td>
              </tr>
            ))}
            {enabled && <tr aria-hidden style={{ height: rows.after }} />}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" className="sum" aria-label="Sum">
                Σ
              </th>
              {across((object) => {
                const over = demand[object].gt(ratio(objects[object].capacity));
                return (
                  <td
                    key={object}
                    className={over ? 'sum over' : 'sum'}
                    title={over ? 'Over capacity' : undefined}
                  >
                    <Num value={demand[object]} />
                  </td>
                );
              })}
              <td />
            </tr>
          </tfoot>
        </table>
      </Estimated>
    </div>
  );
}
