import type { Cutoff } from '../core/limit/outcome.ts';
import { unique } from '../core/lists.ts';
import { type Fraction, ONE, ZERO, compareBig, ratio } from '../core/numbers/exact.ts';
import { type Shown, isShort, showNumber } from '../wording/numbers.ts';
import type { Canvas } from './canvas.ts';
import { type Figure, type Ink, type Mark, line } from './marks.ts';
import type { Bar, Scene } from './scene.ts';
import { textWidth } from './text.ts';

interface Tick {
  x: number;
  /** The label's middle, which may stand aside for a neighbour. */
  middle: number;
  label: Shown;
  ink: Ink;
  half: number;
}

type Blank = Omit<Canvas, 'grid'>;

/** With more bars than this no time stands out, and the axis is ruled evenly. */
const MOST_BARS = 150;

/** The times that matter, the most important first, as far as their labels fit. */
export function ticksOf({ scene, scale, em, numbers }: Blank): Tick[] {
  const times = (cutoffs: (Cutoff | null)[] = []) => cutoffs.flatMap((x) => x?.time ?? []);
  const ends = (bars: Bar[]) => bars.flatMap(({ from, to }) => [from, to]).filter(isShort);
  const candidates: [Fraction[], Ink][] = [[[ZERO, scene.end ?? ONE, ONE], 'muted']];
  if (scene.bars.length > MOST_BARS) {
    candidates.push([[1, 2, 3].map((quarters) => ratio(quarters, 4)), 'muted']);
  } else {
    candidates.push(
      [times(scene.cutoffs).filter(isShort), 'alert'],
      [times(scene.limit?.cutoffs).filter(isShort), 'accent'],
      [times(scene.cutoffs), 'alert'],
      [ends(scene.bars.filter(({ state }) => state !== 'held')), 'ink'],
      [ends(scene.bars), 'muted'],
    );
  }
  const ticks: Tick[] = [];
  for (const [group, ink] of candidates) {
    for (const time of unique(group).sort((x, y) => compareBig(x.d, y.d))) {
      const x = scale.x(time);
      if (ticks.some((tick) => Math.abs(tick.x - x) < 0.3 * em)) continue;
      const label = showNumber(
        time,
        numbers === 'estimate' && time.d === 1n ? 'fraction' : numbers,
      );
      const parts = label.text.split('/').map((text) => textWidth([{ ...label, text }], em));
      const half = Math.max(...parts) / 2;
      const apart = (tick: Tick) => tick.half + half + 0.55 * em;
      const blocker = (at: number) =>
        ticks.find((tick) => Math.abs(tick.middle - at) < apart(tick) - 0.01);
      const near = blocker(x);
      const middle = near ? near.middle + Math.sign(x - near.x) * apart(near) : x;
      const leeway = ink === 'muted' ? 0 : half + 0.6 * em;
      if (Math.abs(middle - x) <= leeway && !blocker(middle))
        ticks.push({ x, middle, label, ink, half });
    }
  }
  return ticks;
}

/** A run keeps a line for the lenses' captions even without them, so that its lanes hold still. */
export const axisHeight = ({ moving, cutoffs }: Scene, em: number): number =>
  (moving || cutoffs ? 3.7 : 2.6) * em;

export function axisOf(canvas: Blank, ticks: Tick[]): Figure['axis'] {
  const { em, left, right, scale } = canvas;
  const height = axisHeight(canvas.scene, em);
  const base = height - 1;
  const marks: Mark[] = [
    ...scale.lenses.map((lens): Mark => ({
      kind: 'rect',
      x: lens.left,
      y: 0,
      width: lens.right - lens.left,
      height,
      fill: 'lens',
    })),
    ...lensCaptions(canvas, 0.65 * em),
    line(left, base, right, base, { stroke: 'muted' }),
    ...ticks.flatMap((tick) => [
      line((tick.x + tick.middle) / 2, base - 0.3 * em, tick.x, base, { stroke: tick.ink }),
      ...tickLabel(tick, base - 1.35 * em, em),
    ]),
  ];
  if (left > 3.4 * em) {
    const [x, y] = [left - 0.9 * em, base - 0.95 * em];
    marks.push({
      kind: 'text',
      x,
      y,
      spans: ['time'],
      size: 0.85 * em,
      ink: 'muted',
      anchor: 'end',
    });
  }
  return { height, marks };
}

function tickLabel({ middle: x, label, ink, half }: Tick, y: number, em: number): Mark[] {
  const bold = ink === 'alert' || ink === 'accent';
  const text = (part: string, at: number): Mark => ({
    kind: 'text',
    x,
    y: at,
    spans: [{ ...label, text: part }],
    size: 0.95 * em,
    ink,
    anchor: 'middle',
    bold,
  });
  const [above, below] = label.text.split('/');
  if (below === undefined) return [text(above, y + 0.4 * em)];
  return [
    text(above, y - 0.52 * em),
    line(x - half - 1, y, x + half + 1, y, { stroke: ink }),
    text(below, y + 0.52 * em),
  ];
}

/** What lies behind the bars of one row: its band, the lenses and the grid. */
export function backdrop(canvas: Canvas, y: number, height: number): Mark {
  const { left, right, scale, grid } = canvas;
  const band = (from: number, to: number, fill: Ink): Mark => ({
    kind: 'rect',
    x: from,
    y,
    width: to - from,
    height,
    fill,
  });
  const marks = [
    band(left, right, 'band'),
    ...scale.lenses.map((lens) => band(lens.left, lens.right, 'lens')),
    ...grid.map((x) => line(x, y, x, y + height, { stroke: 'rule' })),
  ];
  return { kind: 'group', marks };
}

/** Each lens's exact scale. */
function lensCaptions({ scale, em }: Blank, y: number): Mark[] {
  return scale.lenses.map(({ left, right, power }) => {
    const factor = { text: `×${power <= 10 ? 2 ** power : `2^${power}`}`, exact: true };
    const long = ['magnified ', factor];
    const size = 0.85 * em;
    const spans = textWidth(long, size) < right - left ? long : [factor];
    const x = (left + right) / 2;
    return { kind: 'text', x, y, spans, size, ink: 'accent', anchor: 'middle', bold: true };
  });
}
