import { groupBy } from '../../../core/lists.ts';
import { type Side, says } from '../vocabulary.ts';
import { type Known, countOf } from './layout.ts';
import { type Profile, isRun, most } from './profile.ts';

/** The columns that hold names: by heading, or else the first that could. */
export function guessNames(profiles: Profile[], side: Side): Profile[] {
  const fullest = Math.max(...profiles.map(({ values }) => values.length));
  const filled = profiles.filter(
    ({ values, position }) => position === null && values.length * 2 > fullest,
  );
  const headed = (kind: Parameters<typeof says>[1]) =>
    filled.filter(({ heading }) => says(heading, kind));
  const [named] = [...headed('name'), ...headed(side)];
  if (named) return [named];
  if (headed('partOfName').length > 0) return headed('partOfName');
  const [identifier] = headed('identifier');
  // After a timestamp, an anonymous form goes straight on to its ranks.
  const isRanks = (profile: Profile) =>
    profile !== filled[0] && profile.isNumeric && profile.isShared;
  const plain = filled.find((x) => !x.isAside && !says(x.heading, 'list') && !isRanks(x));
  if (identifier && (!plain || plain.isShared || identifier.field < plain.field))
    return [identifier];
  return plain ? [plain] : [];
}

export function guessCount(profiles: Profile[], side: Side, known?: Known): Profile | undefined {
  const headed = profiles.find(({ heading }) => says(heading, countOf(side)));
  if (headed || !known) return headed;
  const maximum = profiles.find(({ heading }) => says(heading, 'maximum'));
  if (maximum) return maximum;
  // A lone column of numbers beside the objects can hardly be anything else.
  const numeric = profiles.filter(
    ({ isNumeric, isAside, heading }) => isNumeric && !isAside && !says(heading, 'list'),
  );
  return numeric.length === 1 && numeric[0].position === null ? numeric[0] : undefined;
}

/** The columns of a grid. A form puts each object in brackets after the question. */
export function guessGrid(profiles: Profile[]): Profile[] {
  const bracketed = profiles.filter(({ heading }) => heading.endsWith(']'));
  if (bracketed.length > 1) return bracketed;
  return profiles.filter(
    ({ isNumeric, isAside, values, heading }) =>
      !isAside && (isNumeric || (values.length === 0 && heading !== '')),
  );
}

/** The columns that hold a list, best first, and whether their headings say so. */
export function guessList(profiles: Profile[], known?: Known): [Profile[], isSure: boolean] {
  const headed = byPosition(profiles) ?? byNumber(profiles) ?? byWord(profiles);
  if (headed) {
    // A long list may run on past the last heading.
    const last = Math.max(...headed.map(({ field }) => field));
    const after = profiles.filter(({ field }) => field > last);
    const runsOn = after.every(({ heading, isAside }) => heading === '' && !isAside);
    return [runsOn ? [...headed, ...after] : headed, true];
  }
  const rest = profiles.filter(({ isAside, values }) => !isAside && values.length > 0);
  if (rest.every(({ heading }) => heading === '')) return [rest, rest.length === 0];
  if (known) {
    const hasAgents = ({ values }: Profile) => most(values, (key) => known.agents.has(key));
    const listed = rest.filter((profile) => !profile.isNumeric && hasAgents(profile));
    return [listed, true];
  }
  const shared = rest.filter(({ isShared }) => isShared);
  return [shared.length > 1 ? shared : rest, false];
}

/** Of "First choice" and "Why is it your first choice?", the one that holds objects. */
function byPosition(profiles: Profile[]): Profile[] | undefined {
  const placed = profiles.filter(({ position }) => position !== null);
  const merit = ({ isShared, isAside }: Profile) => Number(isShared) - 2 * Number(isAside);
  const best = [...groupBy(placed, ({ position }) => position).values()].map(
    (rivals) => rivals.sort((x, y) => merit(y) - merit(x))[0],
  );
  return best.length > 0 ? best.sort((x, y) => x.position! - y.position!) : undefined;
}

function byNumber(profiles: Profile[]): Profile[] | undefined {
  const numbered = profiles
    .filter(({ heading }) => /^\d+\.?$/.test(heading))
    .sort((x, y) => Number(x.heading) - Number(y.heading));
  return isRun(numbered.map(({ heading }) => heading)) ? numbered : undefined;
}

function byWord(profiles: Profile[]): Profile[] | undefined {
  const worded = profiles.filter(({ heading, isAside }) => !isAside && says(heading, 'list'));
  const names = worded.filter(({ heading, isNumeric }) => !(isNumeric && /^rank$/i.test(heading)));
  return names.length > 0 ? names : undefined;
}
