import type { Survey } from '../../core/cycles/survey.ts';
import type { Outcome } from '../../core/limit/outcome.ts';
import type { ViewProps } from '../common/view-props.ts';

/** A problem whose run has been solved and surveyed. */
export interface RunProps extends ViewProps {
  outcome: Outcome;
  survey: Survey;
}
