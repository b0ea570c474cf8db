// The capacities and priorities in a table with a row per object.
import { says } from '../../vocabulary.ts';
import { isRun, most, shareOf } from '../cells.ts';
import { type Context, ask, capitalized, labelsOf, readingAs, warn } from './context.ts';
import type { ListGuess } from './list.ts';
import type { Doubt } from '../layout.ts';
import { piecesOf } from '../packed.ts';
import { type Profile, isNumeric } from './profile.ts';
import { numberedSeries, seriesOfChoices } from './series.ts';

const asCapacity = (x: Profile): Doubt['answers'][number] => [
  capitalized(x.label),
  { countColumn: x.field + 1 },
];
const NO_CAPACITY: Doubt['answers'][number] = ['No capacities here', { countColumn: null }];

const agentShare = ({ values }: Profile, agents: Set<string>) =>
  shareOf(values, (cell) => agents.has(cell) || most(piecesOf(cell), (x) => agents.has(x)));

/** The columns that hold agents' names, highest priority first. */
export function guessPriorities(context: Context, free: Profile[], agents: Set<string>): ListGuess {
  const holdsAgents = (x: Profile) => agentShare(x, agents) >= 1 / 2;
  const filled = free.filter(({ values }) => values.length > 0);
  if (free.every(({ heading }) => heading === '')) {
    // One name alone may be a misspelt agent, which is then an error.
    const isOther = (x: Profile) =>
      agentShare(x, agents) === 0 && (isNumeric(x) || x.isAside || x.values.length > 1);
    const list = filled.filter((x) => !isOther(x));
    return { list, isSure: filled.length === 0 };
  }
  const worded = free.filter(
    (x) =>
      says(x.heading, 'list') &&
      !x.isAside &&
      (!isNumeric(x) || (holdsAgents(x) && !/^rank$/i.test(x.heading))),
  );
  const sets = [
    ...seriesOfChoices(free).map(({ members }) => members),
    ...numberedSeries(free)
      .map(({ members }) => members)
      .filter((set) => set.some(holdsAgents)),
  ];
  const named = filled.filter((x) => !isNumeric(x) && holdsAgents(x));
  const headed = sets.find((set) => set.some(holdsAgents)) ?? sets[0] ?? worded;
  const last = headed.reduce((most, { field }) => Math.max(most, field), -1);
  const after = free.filter(({ field }) => field > last);
  const runsOn = after.every(({ heading, isAside }) => heading === '' && !isAside);
  const list = headed.length === 0 ? named : runsOn ? [...headed, ...after] : headed;
  const strays = named.filter((x) => !list.includes(x));
  if (strays.length > 0) {
    const all = [...list, ...strays].sort((x, y) => x.field - y.field);
    ask(
      context,
      `there are names of agents in ${labelsOf(strays)}, which is not headed as a priority.`,
      strays,
      [readingAs('Leave it out', list), readingAs('Read every such column, left to right', all)],
    );
  } else if (headed.length === 0 && list.length > 0) {
    warn(context, `the agents in ${labelsOf(list)} are read as having priority.`, list, [
      readingAs('Leave them out', []),
    ]);
  }
  return { list, isSure: true };
}

/** The column that is headed as the capacity. Where none is, `guessCapacity` looks at the rest. */
export function headedCapacity(context: Context, free: Profile[]): Profile | undefined {
  const headed = free.filter(({ heading }) => says(heading, 'capacity'));
  const numeric = headed.filter(isNumeric);
  if (numeric.length > 1) askForCapacity(context, numeric);
  return numeric[0] ?? headed[0] ?? free.find(({ heading }) => says(heading, 'maximum'));
}

function askForCapacity(context: Context, columns: Profile[]): void {
  const sentence = `there are numbers in ${labelsOf(columns)}. Which are the capacities?`;
  ask(context, sentence, columns, [...columns.slice(0, 8).map(asCapacity), NO_CAPACITY]);
}

/** A lone column of whole numbers beside the objects can hardly be anything else. */
export function guessCapacity(context: Context, free: Profile[]): Profile | undefined {
  const whole = free.filter(
    (x) => isNumeric(x) && !x.isAside && x.position === null && !says(x.heading, 'list'),
  );
  const counted = whole.filter(
    (x) => !(isRun(x.values) && (x.values.length > 3 || x.field === context.view.fields[0])),
  );
  const candidates = counted.length > 0 ? counted : whole;
  const [first] = candidates;
  if (candidates.length > 1 || (first && says(first.heading, 'objects'))) {
    askForCapacity(context, candidates);
    return undefined;
  }
  if (first?.heading)
    warn(context, `${first.label} is read as the capacities.`, [first], [NO_CAPACITY]);
  return first;
}

/** Numbers beside objects could have been their capacities, so they are not left out in silence. */
export function checkNumbersLeftOut(context: Context, unused: Profile[]): void {
  const numeric = unused.filter(
    (x) =>
      isNumeric(x) ||
      (x.kind === 'word' &&
        (says(x.heading, 'capacity') || most(x.values, (key) => /^\d+ ?[-–\p{L}]/u.test(key)))),
  );
  if (numeric.length === 0) return;
  const answers = numeric
    .slice(0, 3)
    .map((x): Doubt['answers'][number] => [`Take capacities from ${x.label}`, asCapacity(x)[1]]);
  warn(context, `the numbers in ${labelsOf(numeric)} are left out.`, numeric, answers);
}
