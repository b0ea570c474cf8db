import type { ReactNode } from 'react';
import { type Allocation, share } from '../../core/allocation.ts';
import type { Comparison } from '../../core/fairness/dominance.ts';
import { range } from '../../core/lists.ts';
import { sharedLevels } from '../../core/market.ts';
import { type Fraction, isZero } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Num } from '../common/Num.tsx';

const MOST_TABLES = 24;

interface Props {
  problem: Problem;
  /** A table for each agent, or for each object. */
  side: 'agent' | 'object';
  atStake: number[];
  columns: { name: string; allocation: Allocation }[];
  /** How each of that side ranks A against B, if that is to be shown. */
  comparisons?: Comparison[];
}

interface Table {
  owner: number;
  title: ReactNode;
  /** Best first. */
  rows: { title: ReactNode; shares: Fraction[] }[];
}

function tablesOf({ problem, side, atStake, columns }: Props): Table[] {
  const agentName = (agent: number) => <AgentName problem={problem} agent={agent} />;
  const objectName = (object: number) => <ObjectName problem={problem} object={object} />;
  const row = (title: ReactNode, agent: number, object: number) => {
    const shares = columns.map(({ allocation }) => share(allocation, agent, object));
    return shares.every(isZero) ? [] : { title, shares };
  };
  if (side === 'agent') {
    return atStake.map((agent) => ({
      owner: agent,
      title: agentName(agent),
      rows: problem.agents[agent].preferences.flatMap(([a]) => row(objectName(a), agent, a)),
    }));
  }
  const levelOf = sharedLevels(problem);
  return range(problem.objects.length)
    .map((object) => ({
      owner: object,
      title: objectName(object),
      rows: atStake
        .toSorted((i, j) => levelOf(i, object) - levelOf(j, object))
        .flatMap((agent) => row(agentName(agent), agent, object)),
    }))
    .filter(({ rows }) => rows.length > 0);
}

/** A few allocations side by side, in a small table for each of those to whom they can differ. */
export function Lotteries(props: Props) {
  const { problem, side, atStake, columns, comparisons } = props;
  const tables = tablesOf(props);
  const liked = (owner: number, name: string) => {
    const better = { better: 'A', worse: 'B', same: '', incomparable: '' }[
      comparisons?.[owner] ?? 'same'
    ];
    return better && (name === better || name === 'Join') ? 'liked' : undefined;
  };
  const others = problem.agents.length - atStake.length;
  return (
    <div>
      <div className="lotteries">
        {tables.slice(0, MOST_TABLES).map(({ owner, title, rows }) => (
          <table key={owner} aria-label={`Shares of ${problem[`${side}s`][owner].name}`}>
            <thead>
              <tr>
                <th scope="col">{title}</th>
                {columns.map(({ name }) => (
                  <th key={name} scope="col" className={liked(owner, name)}>
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ title, shares }, index) => (
                <tr key={index}>
                  <th scope="row">{title}</th>
                  {shares.map((value, k) => (
                    <td key={k} className={liked(owner, columns[k].name)}>
                      {isZero(value) ? <span className="muted">0</span> : <Num value={value} />}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
      <p className="muted lotteries-key">
        {side === 'agent' ? 'Best object first.' : 'Highest priority first.'}
        {comparisons && ' The better lottery is shaded.'}
        {others > 0 && ' Agents with only one fair lottery are left out.'}
        {tables.length > MOST_TABLES && ` These are the first ${MOST_TABLES} of ${tables.length}.`}
      </p>
    </div>
  );
}
