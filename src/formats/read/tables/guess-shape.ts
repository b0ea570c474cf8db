import { positionIn, says } from '../vocabulary.ts';
import type { Known, Shape } from './layout.ts';
import {
  type Profile,
  firstWideLine,
  isNumber,
  isRun,
  keyOf,
  most,
  profilesOf,
} from './profile.ts';
import { type View, filledIn } from './table.ts';

interface ShapeGuess {
  shape: Shape;
  doubt?: string;
}

const GRID_OR_ROWS = 'the numbers could be a grid of ranks, or the names of objects in order.';
const ROWS_OR_COLUMNS = 'each agent could be a row or a column.';

const hasLabels = ({ values }: Profile) => most(values, (key) => positionIn(key) !== null);

/** The shape of the agents' table, from its view by rows. */
export function guessAgentShape(view: View, header: number | null): ShapeGuess {
  const profiles = profilesOf(view, header, header === null ? 0 : header + 1);
  const [first, ...rest] = profiles;
  if (profiles.some(({ position }) => position !== null)) return { shape: 'rows' };
  if (hasLabels(first) || says(first.heading, 'onlyList')) return { shape: 'columns' };

  const body = rest.filter(({ isAside, values }) => !isAside && values.length > 0);
  const numeric = body.filter(({ isNumeric }) => isNumeric);
  const worded = body.filter(({ isNumeric, isShared }) => !isNumeric && isShared);
  const isNamed = profiles.some(({ heading }) => says(heading, 'agents', 'name', 'identifier'));
  const isNumbered = isRun(body.map(({ heading }) => heading));

  if (numeric.length > worded.length && (numeric.length > 1 || body.length === 1)) {
    if (header === null) {
      return first.isNumeric ? { shape: 'rows', doubt: GRID_OR_ROWS } : { shape: 'rows' };
    }
    if (says(first.heading, 'objects')) return { shape: 'column-grid' };
    const isUnclear = isNumbered || (first.isNumeric && first.heading !== '' && !isNamed);
    return isUnclear ? { shape: 'grid', doubt: GRID_OR_ROWS } : { shape: 'grid' };
  }
  if (header === null || isNamed) return { shape: 'rows' };
  if (first.heading === '' && isRun(first.values)) {
    return isNumbered ? { shape: 'rows', doubt: ROWS_OR_COLUMNS } : { shape: 'columns' };
  }
  // The first column holds objects if they recur, or if its heading is one of a series.
  const isSeries = isRun(profiles.map(({ heading }) => heading.replace(/^\D+/, '')));
  const elsewhere = new Set(rest.flatMap(({ values }) => values));
  const recurs = first.values.some((key) => elsewhere.has(key));
  return { shape: recurs || isSeries ? 'columns' : 'rows' };
}

/** The shape of a table of objects, from where the names of the agents' table turn up in it. */
export function guessObjectShape(view: View, header: number | null, known: Known): ShapeGuess {
  const top = header ?? firstWideLine(view);
  const [first, ...rest] = profilesOf(view, top, top + 1);
  const across = filledIn(view, top).map(keyOf);
  const count = (keys: string[], side: keyof Known) =>
    keys.filter((x) => known[side].has(x)).length;
  const isGrid = most(rest, ({ isNumeric, values }) => isNumeric || values.length === 0);
  const isListed = rest.some(({ position }) => position !== null);
  const objectsDown = count(first.values, 'objects') / Math.max(first.values.length, 1);
  const isByColumn = !isListed && count(across, 'objects') / across.length > objectsDown;
  if (isByColumn) {
    const hasAgentsDown =
      !known.objects.has(keyOf(first.heading)) &&
      !says(first.heading, 'onlyList') &&
      most(first.values, (key) => known.agents.has(key));
    return { shape: isGrid && hasAgentsDown ? 'column-grid' : 'columns' };
  }
  const agentsAcross = across.slice(1).filter((key) => known.agents.has(key));
  if (header === null || !isGrid || agentsAcross.length * 2 < rest.length || isListed) {
    return { shape: 'rows' };
  }
  const doubt = 'the numbers could be a grid of ranks, or the names of agents in order.';
  return agentsAcross.every(isNumber) ? { shape: 'grid', doubt } : { shape: 'grid' };
}
