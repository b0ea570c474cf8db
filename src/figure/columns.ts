import { max } from 'd3-array';
import { OUTSIDE, type Problem } from '../core/problem.ts';
import { type Columns, type FigureOptions, LEAST_WORDS, clamp } from './canvas.ts';
import { TITLE, statusOf } from './object-heading.ts';
import type { Scene } from './scene.ts';
import { textWidth, widestName } from './text.ts';

/** In ems: room for a tie's bracket, and the shortest axis worth a gutter on each side. */
const [BRACKET, FAIR_AXIS] = [1.1, 23];
/** The part of the width that names may take before their type shrinks, and then they do. */
const TAG_SHARE = 0.35;
/** Demands are given one of two widths, so that the axis seldom moves from step to step. */
const STATUS_WIDTHS = [5.8, 7.6];

/** The width that a lens takes from the axis, in pixels. */
export const lensWidth = ({ width, em }: { width: number; em: number }): number =>
  clamp(0.23 * width, 5.8 * em, 10.5 * em);

/** In ems. */
function titleWidth({ objects }: Problem, { bars, lanes, outside }: Scene): number {
  const hasOutside =
    outside || [bars, lanes].some((x) => x?.some(({ object }) => object === OUTSIDE));
  const capacity = max(objects, (x) => (x.capacity === 1 ? undefined : x.capacity));
  const note = capacity === undefined ? 0 : textWidth([` (${capacity})`], 0.95);
  return Math.max(widestName(objects, TITLE) + note, hasOutside ? 3.3 : 0);
}

/**
 * Chooses the type and the gutters. They follow from the problem and the box, hardly from the
 * beat, so that a piece keeps its place on the screen as it keeps its place in time.
 */
export function columnsOf(
  problem: Problem,
  scene: Scene,
  options: FigureOptions,
  hasLens: boolean,
): Columns {
  const { width, height, by } = options;
  const { agents, objects } = problem;
  const least = Math.min(options.em, LEAST_WORDS + 1);
  const tagEms = Math.max(1.4, widestName(agents, 0.95) + 0.7);
  const titleEms = by === 'object' ? titleWidth(problem, scene) : 0;
  const gutterEms = tagEms + titleEms + 2;
  // A heading above costs height, which matters less once the picture scrolls anyway.
  const widest = (options.folds === 'any' ? 0.47 : 0.34) * width;
  const isStacked = by === 'object' && (width < 28 * least || gutterEms * least > widest);

  // About how many ems the picture is tall in a busy step.
  const lanes = Math.min(scene.spare?.length || scene.bars.length, 2.7 * agents.length);
  const lines =
    by === 'agent' ? 2.5 * agents.length : 1.35 * lanes + (isStacked ? 2 : 0.6) * objects.length;
  const fitting = Math.min(
    height / (lines + 3),
    (TAG_SHARE * width) / (isStacked ? tagEms : gutterEms),
  );
  const em = clamp(Math.floor(fitting), least, options.em);
  const [large, small] = [0.95, 0.85].map((k) => Math.max(k * em, Math.min(em, LEAST_WORDS)));
  // At the least size, names are set larger than 0.95 em.
  const tag = Math.min(
    Math.max(tagEms * em, widestName(agents, large) + 0.7 * em),
    TAG_SHARE * width,
  );
  const lens = hasLens ? lensWidth({ width, em }) : 0;
  const sizes = { em, large, small, tag };
  const margin = options.numbers === 'percent' ? 1.4 * em : 0.7 * em;
  const plain = { ...sizes, right: width - margin - lens };
  if (by === 'agent') return { ...plain, headings: 'above', left: tag + 0.5 * em };
  if (isStacked) return { ...plain, headings: 'above', left: tag + BRACKET * em };

  const longest = max(objects.keys(), (object) => {
    const words = statusOf({ problem, scene, numbers: options.numbers }, object);
    return words && textWidth(words.spans, 1);
  });
  const status =
    longest === undefined ? 0 : small * (STATUS_WIDTHS.find((x) => x >= longest) ?? longest);
  const after = (title: number) => title + tag + (BRACKET + 0.4) * em;
  const left = after(titleEms * em);
  const right = plain.right - status;
  const isCramped = right - left < FAIR_AXIS * em && titleEms > 3;
  return status && isCramped
    ? { ...plain, headings: 'left', left: after(Math.max(titleEms * em, status)) }
    : { ...sizes, headings: 'sides', left, right };
}
