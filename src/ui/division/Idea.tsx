import { useMemo } from 'react';
import { pairingOf } from '../../core/division/divide.ts';
import { toMarket } from '../../core/market.ts';
import { matchingResult } from '../../core/mechanisms/ordering.ts';
import { rsd } from '../../core/mechanisms/rsd.ts';
import { serialDictatorship } from '../../core/mechanisms/sd.ts';
import { Typeset } from '../common/Num.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Matrix } from '../matrix/Matrix.tsx';
import { Parts } from './Parts.tsx';
import './idea.css';

const TOSSES = [
  { side: 'Heads', ordering: [0, 1] },
  { side: 'Tails', ordering: [1, 0] },
];

/** The example of two agents and one object, shared by a coin and by division. */
export function Idea({ problem, source }: ViewProps) {
  const [tosses, average] = useMemo(
    () => [
      TOSSES.map(({ side, ordering }) => ({
        side,
        ...matchingResult(serialDictatorship(toMarket(problem), ordering)),
      })),
      rsd.solve(problem, {}).allocation,
    ],
    [problem],
  );
  return (
    <div className="division-panels">
      <section className="division-panel randomize" aria-label="Randomize">
        <header>
          <h2>Randomize</h2>{' '}
          <span className="muted">
            Two agents have equal claims to one object. Toss a coin, and the winner takes it all.
          </span>
        </header>
        <div className="tosses">
          {tosses.map(({ side, allocation }, index) => (
            <div key={side} className="toss">
              <span>
                <Typeset text="1/2" /> ×
              </span>
              <figure>
                <figcaption className="muted small">{side}</figcaption>
                <Matrix problem={problem} allocation={allocation} label={side} />
              </figure>
              <span>{index === 0 ? '+' : '='}</span>
            </div>
          ))}
        </div>
        <figure className="average">
          <figcaption className="muted small">On average</figcaption>
          <Matrix problem={problem} allocation={average} label="On average" />
        </figure>
      </section>
      <Parts
        problem={problem}
        source={source}
        pairing={pairingOf('dc')!}
        heading="Divide"
        caption="No coin: cut the agents and the object into parts, and serve earlier parts first."
        target={average}
        by="agent"
      />
    </div>
  );
}
