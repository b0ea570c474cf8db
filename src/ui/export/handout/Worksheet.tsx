import { range } from '../../../core/lists.ts';
import { OUTSIDE } from '../../../core/problem.ts';
import { ObjectName } from '../../common/Name.tsx';
import type { Order } from './order.ts';
import { ExactShares } from './Tables.tsx';

const TICKS = ['0', '1/4', '1/2', '3/4', '1'];

/** Room to draw each step and to write the outcome. It is made from the problem alone. */
export function Worksheet({ problem, steps }: Pick<Order, 'problem' | 'steps'>) {
  const objects = [...range(problem.objects.length), OUTSIDE];
  const lanes = Math.min(8, problem.agents.length);
  return (
    <div className="worksheet">
      <p>
        In each step, draw a bar for every piece that is held or proposed, in the row of its object.
        Mark each cut-off and shade what is rejected. Stop if nobody is rejected: you may not need
        every step.
      </p>
      {range(steps).map((index) => (
        <section key={index} className="together">
          <h2>Step {index + 1}</h2>
          <table aria-label={`Step ${index + 1}`}>
            <thead>
              <tr>
                <td />
                <th>
                  {TICKS.map((tick, at) => (
                    <span key={tick} style={{ left: `${25 * at}%` }}>
                      {tick}
                    </span>
                  ))}
                </th>
                <th>Cut-off</th>
                <th>Who loses what, and where it goes</th>
              </tr>
            </thead>
            <tbody>
              {objects.map((object) => (
                <tr key={object} style={{ height: `${object === OUTSIDE ? 8 : 4 * lanes}mm` }}>
                  <th scope="row">
                    {object === OUTSIDE ? 'outside' : <ObjectName {...{ problem, object }} />}
                  </th>
                  <td className="ruled" />
                  <td />
                  <td />
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      ))}
      <section className="together">
        <h2>Outcome</h2>
        <p className="to-answer">Does the run end? If so, at which step?</p>
        <p className="to-answer long">
          If it goes on past these steps, write an equation for each object that is cut off between
          times 0 and 1, and solve for the cut-off times.
        </p>
        <p>Fill in the outcome.</p>
        <ExactShares problem={problem} />
      </section>
    </div>
  );
}
