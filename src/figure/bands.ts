// Shares out the height among the objects. What matters least goes first: lanes that are empty all
// through the step, then lanes that a piece has just left, then the labels of objects at rest,
// which fold to a strip. docs/steps.md describes what is seen.
import { sum } from 'd3-array';
import { groupBy, range, unique } from '../core/lists.ts';
import { sharedLevels } from '../core/market.ts';
import { OUTSIDE } from '../core/problem.ts';
import { type Canvas, clamp } from './canvas.ts';
import type { Lane } from './marks.ts';
import type { Bar, Pair } from './scene.ts';

/** An object's part of the picture. */
export interface Band extends Lane {
  object: number;
  bars: Bar[];
  /** `strip`: thin lanes with no words. `crowd`: too many agents for a lane each. */
  form: 'lanes' | 'strip' | 'crowd';
  /** By priority, the highest first. */
  lanes: (Lane & { agent: number; level: number })[];
  /** The room above it, which holds its heading if that stands there. */
  gap: number;
  /** The room left below it for a control's handle. */
  below: number;
}

type Sketch = Pick<Band, 'object' | 'bars' | 'form'> & { agents: number[] };

const MOST_LANES = 32;
/** A crowd is as tall as this many lanes. */
export const CROWD_LANES = 3;
/** In pixels: above and below an object's lanes, and a lane in a strip. */
const [PADDING, THIN] = [2, 3];

/** A sketch of each object, with a lane for each bar and for each of these pairs. */
function sketchsOf({ problem, scene, pinned }: Canvas, pairs: Pair[]): Sketch[] {
  const bars = groupBy(scene.bars, ({ object }) => object);
  const extra = groupBy([...(scene.lanes ?? []), ...pairs], ({ object }) => object);
  const hasOutside = scene.outside || bars.has(OUTSIDE) || extra.has(OUTSIDE);
  return [...range(problem.objects.length), ...(hasOutside ? [OUTSIDE] : [])].map((object) => {
    const all = unique([bars, extra].flatMap((x) => x.get(object)?.map((y) => y.agent) ?? []));
    const form = all.length > MOST_LANES ? 'crowd' : 'lanes';
    const agents = form === 'crowd' ? all.filter((agent) => agent === pinned) : all;
    return { object, bars: bars.get(object) ?? [], form, agents };
  });
}

function measuresOf({ scene, headings, em, small, focus }: Canvas) {
  const gap = Math.round(headings === 'above' ? 1.45 * small : 0.36 * em);
  /** With `grip`, the lanes of the object in focus are at least that far apart. */
  const pitchAt = (sketch: Sketch, pitch: number, grip = 0) =>
    sketch.object === focus ? Math.max(pitch, grip) : pitch;
  function heightOf(sketch: Sketch, pitch: number, grip?: number): number {
    const { object, form, agents } = sketch;
    const hasTwoLines = headings === 'left' && scene.demand?.[object];
    const shortest = Math.ceil((hasTwoLines ? 2.2 : 1.33) * small);
    if (form === 'strip') return Math.max(shortest, agents.length * THIN + 2 * PADDING);
    const count = agents.length + (form === 'crowd' ? CROWD_LANES : 0);
    return Math.max(shortest, count * pitchAt(sketch, pitch, grip) + 2 * PADDING);
  }
  const roomBelow = ({ object }: Sketch, grip = 0) => (object === focus ? grip : 0);
  const total = (sketchs: Sketch[], pitch: number, grip?: number) =>
    sum(sketchs, (sketch) => gap + heightOf(sketch, pitch, grip) + roomBelow(sketch, grip)) +
    PADDING;
  return { gap, pitchAt, roomBelow, heightOf, total, tightest: Math.min(18, 1.29 * small) };
}

/** Folds every object that may fold, then opens as many as fit, those spoken of first. */
function folded(canvas: Canvas, sketchs: Sketch[], grip?: number): Sketch[] {
  const { scene, folds, focus, opened, pinned } = canvas;
  const { heightOf, total, tightest } = measuresOf(canvas);
  const objectsOf = (pairs: Pair[]) => new Set(pairs.map(({ object }) => object));
  const changed = objectsOf(scene.bars.filter((bar) => bar.state !== 'held' || bar.marked));
  const moving = objectsOf(scene.moving ?? []);
  const vacated = objectsOf(scene.vacated ?? []);
  const sources = new Set(scene.bars.map((bar) => (bar.object === focus ? bar.source : null)));
  const isActive = (object: number) => changed.has(object) || (!scene.moving && !changed.size);
  const mustOpen = ({ object, agents }: Sketch) =>
    object === focus ||
    agents.length <= 1 ||
    (folds === 'resting' &&
      (object === opened ||
        agents.some((agent) => agent === pinned) ||
        (focus === undefined && isActive(object))));
  const urgency = ({ object }: Sketch) =>
    [vacated, moving, changed, sources, new Set([opened])].findLastIndex((x) => x.has(object));

  const result = sketchs.map((sketch): Sketch =>
    sketch.form === 'lanes' && !mustOpen(sketch) ? { ...sketch, form: 'strip' } : sketch,
  );
  let room = canvas.height - total(result, tightest, grip);
  for (const sketch of result.toSorted((x, y) => urgency(y) - urgency(x))) {
    if (sketch.form !== 'strip') continue;
    const cost = heightOf({ ...sketch, form: 'lanes' }, tightest) - heightOf(sketch, tightest);
    if (cost > Math.max(room, 0)) continue;
    sketch.form = 'lanes';
    room -= cost;
  }
  return result;
}

function chosenDrafts(canvas: Canvas): Sketch[] {
  const { scene, em, focus, folds, height, focusPitch } = canvas;
  const { total, tightest } = measuresOf(canvas);
  const { spare = [], vacated = [] } = scene;
  // Empty lanes keep a small run still, which is worth some room. At the outcome they show who
  // is turned away, which is worth more.
  const roomy = scene.moving ? Math.max(tightest, 1.25 * em) : tightest;
  const atFocus = scene.moving ? [] : spare.filter(({ object }) => object === focus);
  const attempts: [Pair[], number][] = [
    [[...spare, ...vacated], roomy],
    [[...atFocus, ...vacated], folds ? tightest : 0],
    [atFocus, tightest],
  ];
  let sketchs: Sketch[] = [];
  for (const [pairs, pitch] of attempts) {
    sketchs = sketchsOf(canvas, pairs);
    if (pitch === 0 || total(sketchs, pitch, focusPitch) <= height) return sketchs;
  }
  return folded(canvas, sketchs, focusPitch);
}

export function bandsOf(canvas: Canvas): Band[] {
  const { problem, em, height, focusPitch } = canvas;
  const { gap, pitchAt, roomBelow, heightOf, total, tightest } = measuresOf(canvas);
  const sketchs = chosenDrafts(canvas);
  const grip = total(sketchs, tightest, focusPitch) <= height ? focusPitch : 0;
  // Once anything is folded the pitch is the tightest, and so the same from step to step.
  let pitch = sketchs.some(({ form }) => form === 'strip') ? tightest : Math.floor(3.3 * em);
  while (pitch > tightest && total(sketchs, pitch, grip) > height) pitch -= 0.5;

  const levelOf = sharedLevels(problem);
  let y = 0;
  return sketchs.map((sketch) => {
    const { object, bars, form, agents } = sketch;
    const band = { y: y + gap, height: heightOf(sketch, pitch, grip) };
    const below = roomBelow(sketch, grip);
    y = band.y + band.height + below;
    const inner = band.height - 2 * PADDING;
    const step = form === 'strip' ? inner / agents.length : pitchAt(sketch, pitch, grip);
    const inset = form === 'strip' ? 0.4 : Math.round(clamp(0.2 * (step - 13), 1, 0.25 * em));
    const top = band.y + PADDING + (form === 'crowd' ? 0 : (inner - step * agents.length) / 2);
    const lanes = agents
      .map((agent) => ({ agent, level: object === OUTSIDE ? agent : levelOf(agent, object) }))
      .sort((i, j) => i.level - j.level || i.agent - j.agent)
      .map((lane, k) => ({ ...lane, y: top + k * step + inset, height: step - 2 * inset }));
    return { ...band, object, bars, form, lanes, gap, below };
  });
}
