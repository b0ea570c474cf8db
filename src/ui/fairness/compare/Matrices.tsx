import { share } from '../../../core/allocation.ts';
import { surelyDiffer } from '../../../core/fairness/sampling.ts';
import { Matrix } from '../../matrix/Matrix.tsx';
import { SeriesKey } from '../Curves.tsx';
import type { Compared } from './compared.ts';

/** The two outcomes, shaded where they differ. */
export function Matrices({ problem, sides, titles }: Compared) {
  function mark(agent: number, object: number) {
    const [x, y] = sides.map(({ allocation }) => share(allocation, agent, object));
    return surelyDiffer(x, y, sides[0].estimate, sides[1].estimate) ? 'changed' : undefined;
  }
  return (
    <div className="matrices">
      {sides.map((side, index) => (
        <figure key={index}>
          <h2>
            <SeriesKey index={index} /> {titles[index]}
          </h2>
          <Matrix problem={problem} {...side} label={titles[index]} mark={mark} />
        </figure>
      ))}
    </div>
  );
}
