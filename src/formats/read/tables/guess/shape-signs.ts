// What the guesses at the shape of the agents' table have in common.
import { says } from '../../vocabulary.ts';
import type { Doubt } from '../layout.ts';
import { type Profile, rankedShare } from './profile.ts';

export type ShapeAnswer = Doubt['answers'][number];

export const AS_ROWS: ShapeAnswer = ['Each row is an agent’s list', { shape: 'rows' }];
export const AS_COLUMNS: ShapeAnswer = ['Each column is an agent’s list', { shape: 'columns' }];
export const AS_GRID: ShapeAnswer = ['Each row ranks or rates the columns', { shape: 'grid' }];
export const AS_COLUMN_GRID: ShapeAnswer = [
  'Each column ranks or rates the rows',
  { shape: 'column-grid' },
];

export const isDistinct = ({ variety }: Profile): boolean => variety === 1;

/** Whether most rows count 1, 2, 3, … in these columns. */
export const isRanked = (profiles: Profile[]): boolean => rankedShare(profiles) > 1 / 2;

/** Whether a heading says that a column names the rows, which are then the agents. */
export const isNamed = (profiles: Profile[]): boolean =>
  profiles.some(({ heading }) => says(heading, 'agents', 'name', 'partOfName', 'identifier'));
