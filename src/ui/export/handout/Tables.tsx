import { type Allocation, share } from '../../../core/allocation.ts';
import type { Fraction } from '../../../core/numbers/exact.ts';
import type { Problem } from '../../../core/problem.ts';
import { inOneLine, sidesOf } from '../../../formats/export/lists.ts';
import { showShare } from '../../../formats/export/shares.ts';
import { AgentName, ObjectName } from '../../common/Name.tsx';
import { Typeset } from '../../common/Num.tsx';
import { Prose } from '../../common/Prose.tsx';

export function Lists({ problem }: { problem: Problem }) {
  return (
    <div className="lists">
      {sidesOf(problem).map(({ title, owner, count, lists }) => (
        <table key={title} className="plain" aria-label={title}>
          <thead>
            <tr>
              <th>{owner}</th>
              {count && <th>{count}</th>}
              <th>{title}</th>
            </tr>
          </thead>
          <tbody>
            {lists.map((list, key) => (
              <tr key={key}>
                <th scope="row">
                  <Prose problem={problem} sentence={[list.owner]} />
                </th>
                {count && <td>{list.count}</td>}
                <td>
                  <Prose problem={problem} sentence={inOneLine(list)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}

/** Never rounded: a fraction too long to stack runs on as text. */
function Exact({ value }: { value: Fraction }) {
  const { text, exact } = showShare(value, 'fraction');
  return exact ? <Typeset text={text} /> : <span className="digits">{value.toFraction()}</span>;
}

/** With more objects than this a row does not fit the page, so it lists her positive shares. */
const MOST_COLUMNS = 8;

/** Without an allocation the table is blank. */
export function ExactShares({
  problem,
  allocation,
}: {
  problem: Problem;
  allocation?: Allocation;
}) {
  const isGrid = problem.objects.length <= MOST_COLUMNS;
  const name = (object: number) => <ObjectName problem={problem} object={object} />;
  const cellsOf = (agent: number) =>
    problem.objects.map((_, object) => (
      <td key={object}>{allocation && <Exact value={share(allocation, agent, object)} />}</td>
    ));
  const listOf = (row: Allocation[number]) =>
    row.size === 0
      ? 'nothing'
      : [...row].map(([object, value], index) => (
          <span key={object}>
            {index > 0 && ', '}
            <Exact value={value} /> of {name(object)}
          </span>
        ));
  return (
    <table className={isGrid ? 'plain shares grid' : 'plain shares'} aria-label="Exact outcome">
      <thead>
        <tr>
          <th>Agent</th>
          {isGrid ? problem.objects.map((_, at) => <th key={at}>{name(at)}</th>) : <th>Shares</th>}
        </tr>
      </thead>
      <tbody>
        {problem.agents.map((_, agent) => (
          <tr key={agent}>
            <th scope="row">
              <AgentName problem={problem} agent={agent} />
            </th>
            {isGrid ? cellsOf(agent) : <td>{allocation && listOf(allocation[agent])}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
