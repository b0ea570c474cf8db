// What every guess about a table is given, and how it raises a doubt.
import type { Side } from '../../../../core/problem.ts';
import { quoted } from '../../../input-error.ts';
import type { Doubt, Known, TableOptions } from '../layout.ts';
import { type Profile, columnsOf, fieldsOf } from './profile.ts';
import { type View, columnLetters } from '../table.ts';

export interface Context {
  view: View;
  side: Side;
  options: TableOptions;
  /** Given for every table but the agents'. */
  known?: Known;
  /** Whether no other table could refer to this one's names. */
  isAlone: boolean;
  doubts: Doubt[];
}

const raiser =
  (isQuestion: boolean) =>
  (
    { doubts }: Pick<Context, 'doubts'>,
    sentence: string,
    about: Profile[] = [],
    answers: Doubt['answers'] = [],
  ): void => {
    doubts.push({ sentence, isQuestion, fields: fieldsOf(about), answers });
  };

/** Stops the reading until the user has answered. */
export const ask = raiser(true);
/** Lets the reading go on, and says what was assumed. */
export const warn = raiser(false);

/** The answer that leaves these columns out, beside those that already are. */
export const leavingOut = ({ options }: Context, profiles: Profile[]): Doubt['answers'][number] => [
  profiles.length > 1 ? 'Leave them out' : 'Leave it out',
  { ignoreColumns: [...(options.ignoreColumns ?? []), ...profiles.map(({ field }) => field + 1)] },
];

const MOST_NAMED = 8;

/** "x, y and z", cut short if there are many. */
export function listed(items: string[], most = MOST_NAMED): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export const labelsOf = (profiles: Profile[]): string => listed(profiles.map(({ label }) => label));

/** Such as `columns B–D ("Morning 1" to "Morning 3")`. */
export function spanOf(profiles: Profile[]): string {
  const [first, last] = [profiles[0], profiles.at(-1)!];
  const isUnbroken = profiles.every(({ field }, at) => field === first.field + at);
  if (profiles.length < 2 || !isUnbroken || !first.label.startsWith('column'))
    return labelsOf(profiles);
  const headings =
    first.heading && last.heading && ` (${quoted(first.heading)} to ${quoted(last.heading)})`;
  return `columns ${columnLetters(first.field)}–${columnLetters(last.field)}${headings}`;
}

export const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** The answer that makes these columns the list. */
export const readingAs = (label: string, list: Profile[]): Doubt['answers'][number] => [
  label,
  { columns: columnsOf(list) },
];
