// The roles of a table's columns, once its shape is known: names, then counts, then the list.
import { positionIn, says } from '../../vocabulary.ts';
import { isRun, most, rankIn } from '../cells.ts';
import { type Context, warn } from './context.ts';
import { guessGrid } from './grid.ts';
import { type ListGuess, guessList } from './list.ts';
import { checkStrangers } from './strays.ts';
import { type Long, guessLong, namesOfLong, valueOfLong } from './long.ts';
import { checkRivalNames, guessAgentNames, guessKnownNames } from './names.ts';
import { checkNumbersLeftOut, guessCapacity, guessPriorities, headedCapacity } from './objects.ts';
import type { Heading } from './headings.ts';
import { type Layout, type Shape, countOf, isGrid } from '../layout.ts';
import { type Profile, columnsOf, isNumeric } from './profile.ts';
import type { Roles } from '../chosen.ts';

export function rolesByRow(
  context: Context,
  role: Layout['role'],
  shape: Shape,
  profiles: Profile[],
  chosen: Roles,
) {
  const { known, side } = context;
  const roles = { ...chosen };
  const free = () => {
    const taken = new Set([roles.names, roles.count, roles.list, roles.priority].flat());
    return profiles.filter((profile) => !taken.has(profile));
  };
  if (shape === 'long') {
    const [owner, other] = [roles.names?.[0], roles.list?.[0]];
    const long: Long | undefined =
      owner && other ? { owner, other, isEvident: true } : guessLong(context, free(), owner);
    if (long) {
      roles.names ??= namesOfLong(free(), long);
      roles.list ??= [
        long.other,
        ...valueOfLong(
          context,
          free().filter((x) => x !== long.other),
          long,
        ),
      ];
      if (long.isReversible) {
        const { owner, other } = long;
        const swapped = {
          shape,
          nameColumns: columnsOf([other]),
          columns: columnsOf([owner, ...roles.list.slice(1)]),
        };
        warn(
          context,
          `${owner.label} is read as the agents, and ${other.label} as the objects.`,
          [owner, other],
          [['It is the other way round', swapped]],
        );
      }
    }
  }
  roles.names ??= known
    ? guessKnownNames(context, free(), known[side])
    : guessAgentNames(context, free(), profiles);
  if (roles.count === undefined) {
    const headed = free().find(({ heading }) => says(heading, countOf(side)));
    roles.count = role === 'objects' && shape === 'rows' ? headedCapacity(context, free()) : headed;
  }
  let guess: ListGuess = { list: roles.list ?? [], isSure: true };
  if (!roles.list && role !== 'about-agents' && shape !== 'long') {
    if (isGrid(shape)) guess.list = guessGrid(context, free());
    else if (!known) guess = guessList(context, free(), roles.names);
    else {
      // With no headings, a number that comes before the names of agents is the capacity.
      const [first] = free();
      const isLone =
        first?.heading === '' && isNumeric(first) && free().filter(isNumeric).length === 1;
      if (roles.count === undefined && isLone) roles.count = first;
      guess = guessPriorities(context, free(), known.agents);
    }
    if (!known && shape === 'rows' && guess.list[0]?.heading) checkStrangers(context, guess.list);
  }
  roles.list = guess.list;
  if (role === 'agents' && !chosen.names) checkRivalNames(context, roles.names, free());
  if (role === 'objects' && chosen.count === undefined) {
    if (shape === 'rows') roles.count ??= guessCapacity(context, free());
    checkNumbersLeftOut(context, free());
  }
  return { ...roles, names: roles.names, ...guess };
}

/** With a column per agent, the first column may label the rows. */
export function findLabels({ view, side }: Context, shape: Shape, top: number | null): Heading {
  const [first] = view.lines;
  const below = view.fields.filter((field) => top === null || field > top);
  const labels = below.map((field) => view.text(first, field)).filter(Boolean);
  const corner = top === null ? null : view.text(first, top);
  const isOwnWord = (text: string) =>
    !view.lines
      .slice(1, 100)
      .some((line) => below.some((field) => view.text(line, field) === text));
  const isCounted =
    labels.length > 1 &&
    labels.length < 100 &&
    labels.every((text, at) => rankIn(text) === at + 1) &&
    labels.every(isOwnWord);
  const isHeaded =
    corner === '' ||
    most(labels, (text) => positionIn(text) !== null || says(text, countOf(side))) ||
    (corner !== null &&
      ((says(corner, 'onlyList', side) && isRun(labels)) ||
        (isGrid(shape) && says(corner, 'agents', 'objects'))));
  if (!isHeaded && !isCounted && !isGrid(shape))
    return { header: null, start: first, headings: new Map(), isSure: false };
  const headings = new Map(view.fields.map((field) => [field, view.text(first, field)]));
  return { header: first, start: first + 1, headings, isSure: isHeaded };
}

/** Names lie along row `top`. */
export function rolesByColumn(
  context: Context,
  shape: Shape,
  profiles: Profile[],
  chosen: Roles,
  top: number | null,
) {
  const body = profiles.filter(({ field }) => top === null || field > top);
  const count =
    chosen.count !== undefined
      ? chosen.count
      : body.find(({ heading }) => says(heading, countOf(context.side)));
  const names = chosen.names ?? profiles.filter(({ field }) => field === top);
  const free = body.filter(
    (x) => x !== count && !names.includes(x) && !chosen.priority.includes(x),
  );
  const isTotal = (x: Profile) => x === free.at(-1) && says(x.heading, 'total');
  const list =
    chosen.list ??
    (isGrid(shape)
      ? free.filter(
          (x) =>
            (x.heading !== '' && !isTotal(x)) ||
            (x.heading === '' && x.values.length > 0 && isNumeric(x)),
        )
      : free);
  return { names, count, list, priority: chosen.priority, isSure: true };
}
