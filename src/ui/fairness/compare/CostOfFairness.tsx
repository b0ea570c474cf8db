import type { Cost } from '../../../core/fairness/cost.ts';
import type { Mechanism } from '../../../core/mechanisms/mechanism.ts';
import type { Problem } from '../../../core/problem.ts';
import { changeSettings, useShows } from '../../../state/settings.ts';
import { ON_VIGILANT_EATING, whatFairnessCosts } from '../../../wording/fairness/compare.ts';
import { Prose } from '../../common/Prose.tsx';

/** The rival that gives up ordinal fairness, and nothing else, for efficiency. */
const TRADING = 'fda-trading';

const QUESTION = 'What does ordinal fairness cost?';

interface Props {
  problem: Problem;
  cost: Cost;
  rival: Mechanism;
}

export function CostOfFairness({ problem, cost, rival }: Props) {
  const hasTools = useShows('tools');
  if (rival.name !== TRADING) {
    return (
      hasTools && (
        <button type="button" onClick={() => changeSettings({ rival: TRADING })}>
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
