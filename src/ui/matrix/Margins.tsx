import { memo } from 'react';
import { type Fraction, ratio } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { ObjectName } from '../common/Name.tsx';
import { Num } from '../common/Num.tsx';

const Sigma = ({ scope }: { scope: string }) => (
  <th scope={scope} className="sum" aria-label="Sum">
    Σ
  </th>
);

export const Head = memo(function Head(props: { problem: Problem; hasOutside: boolean }) {
  const { problem, hasOutside } = props;
  return (
    <thead>
      <tr>
        <th scope="col">
          <span className="visually-hidden">Agent</span>
        </th>
        {problem.objects.map((_, object) => (
          <th key={object} scope="col">
            <ObjectName problem={problem} object={object} />
          </th>
        ))}
        <Sigma scope="col" />
        {hasOutside && (
          <th scope="col" className="outside" aria-label="Outside option">
            outside
          </th>
        )}
      </tr>
    </thead>
  );
});

/** The column sums and, under those that are over capacity, the excess. */
export function Foot({ problem, demand }: { problem: Problem; demand: Fraction[] }) {
  const excess = problem.objects.map(({ capacity }, object) => demand[object].sub(ratio(capacity)));
  const isOver = (object: number) => excess[object].gt(0n);
  return (
    <tfoot>
      <tr className="sums">
        <Sigma scope="row" />
        {demand.map((total, object) => (
          <td key={object} className="sum">
            <Num value={total} />
          </td>
        ))}
        <td colSpan={2} />
      </tr>
      {excess.some((_, object) => isOver(object)) && (
        <tr className="excess">
          <th scope="row" aria-label="Over capacity by">
            over
          </th>
          {problem.objects.map(({ name }, object) => (
            <td key={object} className={isOver(object) ? 'over' : 'zero'} data-name={name}>
              {isOver(object) && <Num value={excess[object]} />}
            </td>
          ))}
        </tr>
      )}
    </tfoot>
  );
}
