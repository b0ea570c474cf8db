// Which rows hold the headings, and what each column is then called.
import { mentions, positionIn, says } from '../../vocabulary.ts';
import { isTime, keyOf, looksNumeric, most, numberIn, templateOf } from '../cells.ts';
import type { Known } from '../layout.ts';
import { type Profile, isNumeric, profilesOf, shareIn, vocabularyOf } from './profile.ts';
import { type View, filledIn } from '../table.ts';

export interface Heading {
  /** The first row of headings, or null. */
  header: number | null;
  /** The first row after them. */
  start: number;
  /** By field. */
  headings: Map<number, string>;
  /** Whether the words or the cells show these rows to be headings. */
  isSure: boolean;
}

const SEARCHED_LINES = 20;
const MOST_HEADING_ROWS = 3;

const isHeading = (text: string): boolean =>
  positionIn(text) !== null ||
  says(text, 'agents', 'objects', 'name', 'partOfName', 'identifier', 'capacity', 'onlyList');

/** A survey tool's own record of a column, such as `{"ImportId":"QID2"}`. */
const isRecord = (text: string) => /^\{.*\}$/.test(text);

/** The first line that is about as wide as any. Titles and notes above it are narrower. */
export function firstWideLine(view: View): number {
  const lines = view.lines.slice(0, SEARCHED_LINES);
  const widths = lines.map((line) => filledIn(view, line).length);
  const widest = Math.max(...widths);
  return lines[widths.findIndex((width) => width >= Math.max(widest - 1, Math.min(widest, 2)))];
}

/** `chosen` is a row counted from 1, or 0 for none. */
export function findHeadings(view: View, chosen?: number, known?: Known): Heading {
  const [header, isSure] =
    chosen === undefined ? findHeader(view, known) : [chosen === 0 ? null : chosen - 1, true];
  if (header === null) {
    const isBody = (line: number) => chosen === 0 || filledIn(view, line).length > 1;
    return { header, start: view.lines.find(isBody) ?? 0, headings: new Map(), isSure };
  }
  const rows = [header];
  let isPlain = true;
  for (const line of linesAfter(view, header, MOST_HEADING_ROWS - 1)) {
    const sign = signOfSubheading(view, header, line);
    if (!sign) break;
    rows.push(line);
    isPlain &&= sign === 'sure';
  }
  const headings = mergedHeadings(view, rows);
  return { header, start: rows.at(-1)! + 1, headings, isSure: isSure && isPlain };
}

function linesAfter({ lines }: View, line: number, count: number): number[] {
  const first = lines.findIndex((other) => other > line);
  return first < 0 ? [] : lines.slice(first, first + count);
}

/** The columns as they are on some lines under `line`. */
function profilesUnder(view: View, line: number): Profile[] {
  const lines = linesAfter(view, line, 40);
  const body = lines.filter((other, at) => at > 2 || !most(filledIn(view, other), isRecord));
  return profilesOf({ ...view, lines: body }, new Map(), 0);
}

/** How a line's cells stand to the columns of numbers and times under it. */
function fitOf(view: View, line: number, under: Profile[]) {
  const fits = ({ field, kind }: Profile) => {
    const text = view.text(line, field);
    return kind === 'time'
      ? isTime(text)
      : looksNumeric(text) || (text.length < 16 && numberIn(text) !== null);
  };
  const typed = under.filter(
    (x) => (isNumeric(x) || x.kind === 'time') && view.text(line, x.field),
  );
  const misfits = typed.filter((x) => !fits(x));
  const isOverTimes = misfits.some(({ kind }) => kind === 'time');
  const words = new Set(misfits.map(({ field }) => view.text(line, field))).size;
  return {
    hasTime: typed.some((x) => x.kind === 'time' && fits(x)),
    isOverTimes,
    isOverNumbers: typed.length > 0 && misfits.length === typed.length,
    /** Words stand over the numbers and times, as headings do. */
    isUnlike: misfits.length === typed.length && (isOverTimes || words > 1),
  };
}

function findHeader(view: View, known?: Known): [header: number | null, isSure: boolean] {
  const lines = view.lines.slice(0, SEARCHED_LINES);
  const wide = firstWideLine(view);
  const found = lines.map((line) => filledIn(view, line).slice(0, 100).filter(isHeading).length);
  const headed = lines.find((line, at) => {
    if (filledIn(view, line).length < Math.min(2, view.fields.length)) return false;
    // Further down, one such word labels a row, and line upon line of them is a grid of ordinals.
    if (line > wide) return found[at] > 1 && found[at - 1] < 2 && !(found[at + 1] > 1);
    return found[at] > 0;
  });
  const under = profilesUnder(view, wide);
  const fit = fitOf(view, wide, under);
  // Ordinals under words are a grid's cells, whatever they say.
  if (headed !== undefined && (headed <= wide || !fit.isUnlike || isOver(view, headed)))
    return [headed, true];
  if (fit.isUnlike && !(known && namesKnown(view, wide, under, known))) return [wide, true];
  if (view.text(wide, view.fields[0]) === '') return [wide, true];

  const [first, ...rest] = filledIn(view, wide);
  const below = vocabularyOf(under);
  const templates = new Set([...below].slice(0, 1000).map(templateOf));
  const isData = known
    ? known.objects.has(keyOf(first)) ||
      most(rest, looksNumeric) ||
      namesKnown(view, wide, under, known) ||
      (rest.length === 0 && (first.length === 1 || templates.has(templateOf(first))))
    : below.size === 0 ||
      fit.hasTime ||
      rest.some((text) => below.has(keyOf(text))) ||
      most(rest, (text) => /\p{L}.*\d/u.test(text) && templates.has(templateOf(text)));
  if (isData) {
    // A question that spans several columns leaves its row narrow.
    const above = lines.find(
      (line) =>
        line < wide && fitOf(view, line, under).isOverTimes && filledIn(view, line).length > 2,
    );
    return above === undefined ? [null, false] : [above, true];
  }
  const numbered = rest.map(templateOf).filter((x) => x.includes('#') && !templates.has(x));
  if (known) return [wide, rest.length > 0 || says(first, 'id') || mentions(first, 'objects')];
  return [wide, new Set(numbered).size < numbered.length || fit.isOverNumbers];
}

const isOver = (view: View, line: number) => fitOf(view, line, profilesUnder(view, line)).isUnlike;

/** Whether a cell is a known name, over a column of such names. */
const namesKnown = (view: View, line: number, under: Profile[], known: Known): boolean =>
  under.some((profile) =>
    [known.agents, known.objects].some(
      (names) =>
        names.has(keyOf(view.text(line, profile.field))) && shareIn(profile, names) > 1 / 2,
    ),
  );

/** Whether a line under the headings is one more row of them, as survey tools write. */
function signOfSubheading(view: View, header: number, line: number): 'sure' | 'likely' | null {
  const next = view.lines.find((other) => other > line) ?? line;
  if ([line, next].some((row) => most(filledIn(view, row), isRecord))) return 'sure';
  const under = profilesUnder(view, line);
  const { isUnlike, isOverTimes, isOverNumbers, hasTime } = fitOf(view, line, under);
  if (isUnlike && isOverTimes) return 'sure';
  const below = vocabularyOf(under);
  if (hasTime || filledIn(view, line).some((text) => below.has(keyOf(text)))) return null;

  // A heading that spans several columns leaves gaps in its row, and this one fills them.
  const at = (row: number, { field }: Profile) => view.text(row, field);
  const fillsGaps = under.some((x) => at(header, x) === '' && at(line, x) !== '');
  const first = under.find((x) => at(header, x) !== '');
  if (fillsGaps && first && at(line, first) === '' && first.cells.every(Boolean)) return 'sure';
  return isUnlike || (fillsGaps && isOverNumbers && first === under[0]) ? 'likely' : null;
}

/**
 * One heading for each column. The lower row is the more telling, but a question that spans several
 * columns is kept, in the form `Question [Option]`.
 */
function mergedHeadings(view: View, rows: number[]): Map<number, string> {
  const [upper, lower = upper] = rows.filter(
    (row, at) => at === 0 || !most(filledIn(view, row), isRecord),
  );
  const isSpanned = (field?: number) =>
    field !== undefined && view.text(upper, field) === '' && view.text(lower, field) !== '';
  // Over a row that heads every column, the upper one only groups them.
  const hasSpans = view.fields.some(isSpanned) && view.text(lower, view.fields[0]) === '';
  let question = '';
  return new Map(
    view.fields.map((field, at) => {
      const [top, bottom] = [view.text(upper, field), view.text(lower, field)];
      question = top || question;
      const isInSpan =
        hasSpans && bottom !== '' && (isSpanned(field) || isSpanned(view.fields[at + 1]));
      if (isInSpan) return [field, question ? `${question} [${bottom}]` : bottom];
      return [field, hasSpans ? top : bottom || top];
    }),
  );
}
