import { says } from '../../vocabulary.ts';
import { keyOf, looksNumeric, most, shareOf } from '../cells.ts';
import { type Context, ask } from './context.ts';
import { guessLong } from './long.ts';
import { firstWideLine } from './headings.ts';
import type { Known, Shape } from '../layout.ts';
import { type Profile, bestBy, isNumeric, profilesOf, shareIn } from './profile.ts';
import { filledIn } from '../table.ts';

/** The shape of a table of objects, from where the names of the agents' table turn up in it. */
export function guessObjectShape(
  context: Context,
  profiles: Profile[],
  header: number | null,
  known: Known,
): Shape {
  const { view } = context;
  if (guessLong(context, profiles)?.isEvident) return 'long';
  const top = header ?? firstWideLine(view);
  const under = header === null ? profilesOf(view, new Map(), top + 1) : profiles;
  const [first] = under;
  const across = filledIn(view, top).map(keyOf);
  const isListed = under.some(({ position }) => position !== null);
  const owner = bestBy(under, (x) => shareIn(x, known.objects))!;
  const down = shareIn(isNumeric(owner) ? first : owner, known.objects);
  const rest = under.slice(1).filter((x) => isNumeric(x) || x !== owner);
  const isGrid = most(
    rest,
    (x) => isNumeric(x) || x.kind === 'empty' || (x.isShared && shareIn(x, known.agents) === 0),
  );
  if (!isListed && across.length > 1 && shareOf(across, (key) => known.objects.has(key)) > down) {
    const corner = view.text(top, first.field);
    const hasAgentsDown =
      !known.objects.has(keyOf(corner)) &&
      !says(corner, 'onlyList') &&
      shareIn(first, known.agents) > 1 / 2;
    return isGrid && hasAgentsDown ? 'column-grid' : 'columns';
  }
  const agentsAcross = across.slice(1).filter((key) => known.agents.has(key));
  if (header === null || !isGrid || agentsAcross.length * 2 < rest.length || isListed)
    return 'rows';
  if (agentsAcross.every(looksNumeric)) {
    ask(
      context,
      'the numbers could be a grid of ranks, or the names of agents in order.',
      [],
      [
        ['Each row ranks the columns', { shape: 'grid' }],
        ['Each row is an object’s list', { shape: 'rows' }],
      ],
    );
  }
  return 'grid';
}
