import type { Problem } from '../../../core/problem.ts';
import type { ResultOf } from '../../../state/workers.ts';
import type { Titles } from '../../../wording/fairness/preferences.ts';

/** Two mechanisms on one problem: the props of each part of Compare. */
export type Compared = ResultOf<'compare'> & { problem: Problem; titles: Titles };
