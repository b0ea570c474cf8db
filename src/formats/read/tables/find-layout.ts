// Gives every column of a table a role. docs/tables.md states the rule.
import { quoted } from '../../input-error.ts';
import { checkLimit } from '../../limits.ts';
import { type Context, ask, capitalized, warn } from './guess/context.ts';
import { chosenRoles, withoutIgnored } from './chosen.ts';
import { findLabels, rolesByColumn, rolesByRow } from './guess/roles.ts';
import { describeLayout } from './describe.ts';
import { gradedCells } from './graded.ts';
import { guessLines } from './guess/lines.ts';
import { guessObjectShape } from './guess/object-shape.ts';
import { guessAgentShape } from './guess/shape.ts';
import { type Heading, findHeadings, firstWideLine } from './guess/headings.ts';
import {
  type Doubt,
  type Known,
  type Layout,
  SHAPES,
  type Shape,
  type TableOptions,
  describeShape,
  isByColumn,
  isGrid,
  sideOf,
} from './layout.ts';
import { type Profile, fieldsOf, profilesOf } from './guess/profile.ts';
import { findScale } from './scale.ts';
import { type Table, filledIn, viewOf } from './table.ts';

/** Moodle writes three. A table that is wider still is refused before each column is weighed. */
const MOST_COLUMNS_PER_OBJECT = 4;

/** What is known about a table from outside it. */
export interface Setting {
  role: Layout['role'];
  options: TableOptions;
  known?: Known;
  isAlone: boolean;
}

/** Works out whatever the options leave open. What stays in doubt is in the layout's `doubts`. */
export function findLayout(table: Table, { role, options, known, isAlone }: Setting): Layout {
  const { extent, ignored } = withoutIgnored(table, options, known);
  const rows = viewOf(table, false, extent);
  const context: Context = { view: rows, side: sideOf(role), options, known, isAlone, doubts: [] };
  let heading = findHeadings(rows, options.headerRow, known);
  let profiles = profilesOf(rows, heading.headings, heading.start);
  const shape =
    role === 'about-agents' ? 'rows' : (options.shape ?? guessShape(context, profiles, heading));
  // These shapes need a row of names, whether or not it looks like headings.
  const top =
    options.headerRow === 0
      ? null
      : options.headerRow
        ? options.headerRow - 1
        : firstWideLine(rows);
  if (isByColumn(shape)) {
    context.view = viewOf(table, true, extent);
    heading = findLabels(context, shape, top);
    profiles = profilesOf(context.view, heading.headings, heading.start);
  } else if (isGrid(shape) && heading.header === null && top !== null) {
    heading = { ...findHeadings(rows, top + 1), isSure: false };
    profiles = profilesOf(rows, heading.headings, heading.start);
  }
  if (role === 'agents' && !isByColumn(shape) && !options.columns) {
    checkLimit('objects', profiles.length / MOST_COLUMNS_PER_OBJECT, table.name);
  }
  const chosen = chosenRoles(table, context, profiles);
  const { names, count, list, priority, isSure } = isByColumn(shape)
    ? rolesByColumn(context, shape, profiles, chosen, top)
    : rolesByRow(context, role, shape, profiles, chosen);

  const { header, start, headings } = heading;
  const fields = {
    shape,
    header,
    start,
    names: fieldsOf(names),
    count: count?.field ?? null,
    list: fieldsOf(list),
    priority: priority.map(({ field }, at) => ({ field, best: options.priority![at].best })),
  };
  const { lines, countLine, leftOut } = guessLines(context, fields);
  const used = new Set([...names, count, ...list, ...priority]);
  const unused = profiles.filter((x) => !used.has(x));
  const layout: Layout = {
    ...fields,
    role,
    lines,
    headings,
    countLine,
    numbers: null,
    ratings: [],
    isTicked: options.lists === 'tied' && (shape === 'rows' || shape === 'columns'),
    leftOut: [...unused.map(({ label }) => label), ...ignored, ...leftOut],
    doubts: context.doubts,
  };
  if (list.length === 0 && (role === 'agents' || isGrid(shape) || shape === 'long')) {
    const others = SHAPES.filter((other) => other !== shape);
    ask(
      context,
      `no ${isGrid(shape) ? 'numbers' : 'choices'} were found. Choose the shape and the columns.`,
      [],
      others.map((other) => [capitalized(describeShape(other, context.side)), { shape: other }]),
    );
  } else if (isGrid(shape) || (shape === 'long' && list.length > 1)) {
    Object.assign(layout, findScale(context, gradedCells(context, layout, profiles)));
  }
  if (
    !options.shape &&
    !options.columns &&
    !(isSure && heading.isSure) &&
    (role === 'agents' || used.size > 2 || count)
  ) {
    const sentence = `no heading says how to read this, so check it: ${describeLayout(layout)}.`;
    const isUnsure = !heading.isSure && header !== null && shape === 'rows';
    const answers: Doubt['answers'] = isUnsure ? [['There are no headings', { headerRow: 0 }]] : [];
    context.doubts.unshift({ sentence, isQuestion: false, answers });
  }
  if (!heading.isSure && header !== null && profiles.length === 1 && known) {
    warn(
      context,
      `${quoted(profiles[0].heading)} is taken for a heading.`,
      [],
      [['It is a name', { headerRow: 0 }]],
    );
  }
  if (header === null && !isByColumn(shape) && rows.lines[0] < start) {
    warn(
      context,
      `${quoted(filledIn(rows, rows.lines[0])[0])} is taken for a title, and is left out.`,
    );
  }
  return layout;
}

function guessShape(context: Context, profiles: Profile[], { header }: Heading): Shape {
  return context.known
    ? guessObjectShape(context, profiles, header, context.known)
    : guessAgentShape(context, profiles, header !== null);
}
