import type { Survey } from '../../core/cycles/survey.ts';
import type { Outcome } from '../../core/limit/outcome.ts';
import type { ViewProps } from '../common/view-props.ts';

export interface RunProps extends ViewProps {
  outcome: Outcome;
  survey: Survey;
}
