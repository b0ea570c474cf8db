import { changeSettings, useShows } from '../../../state/settings.ts';
import {
  ON_VIGILANT_EATING,
  TRADING_RIVAL,
  whatFairnessCosts,
} from '../../../wording/fairness/compare.ts';
import { Prose } from '../../common/Prose.tsx';
import type { Compared } from './compared.ts';

const QUESTION = 'What does ordinal fairness cost?';

/** The answer, or the way to it. */
export function CostOfFairness({ problem, cost }: Compared) {
  const hasTools = useShows('tools');
  if (!cost) {
    return (
      hasTools && (
        <button type="button" onClick={() => changeSettings({ rival: TRADING_RIVAL })}>
          {QUESTION}
        </button>
      )
    );
  }
  return (
    <section className="cost" aria-label={QUESTION}>
      <h2>{QUESTION}</h2>
      <p>
        <Prose problem={problem} sentence={whatFairnessCosts(cost)} />
      </p>
      <p className="muted small">{ON_VIGILANT_EATING}</p>
    </section>
  );
}
