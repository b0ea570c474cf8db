import { groupBy } from '../core/lists.ts';
import { showNumber } from '../wording/numbers.ts';
import { backdrop, glow } from './axis.ts';
import { type Band, CROWD_LANES, bandsOf } from './bands.ts';
import { agentTag, barMarks, boxOf } from './bar.ts';
import type { Canvas } from './canvas.ts';
import { crowd } from './crowd.ts';
import { cutoffAt, staircaseMarks, treadsOf } from './cutoff.ts';
import { journeys, tracedMoves } from './journeys.ts';
import { laneMarks } from './lane.ts';
import { largest } from './lens.ts';
import { type Body, type Lane, type Mark, type Row, bracket } from './marks.ts';
import { heading } from './object-heading.ts';
import { type Bar, type Pair, pairKey } from './scene.ts';
import { textWidth } from './text.ts';

/** A row for each object, with a lane for each proposer. */
export function rowsByObject(canvas: Canvas): Body {
  const { scene, lens, focus } = canvas;
  const bands = bandsOf(canvas);
  const bandAt = new Map(bands.map((band) => [band.object, band]));
  const byPair = <P extends Pair>(pieces: P[] = []) => groupBy(pieces, pairKey);
  const [limits, slivers] = [byPair(scene.limit?.pieces), byPair(lens?.pieces)];

  function laneOf(agent: number, object: number): Lane | undefined {
    const lane = bandAt.get(object)?.lanes.find((x) => x.agent === agent);
    return lane && { y: lane.y, height: lane.height };
  }
  /** Where a new piece comes from: her lane there, or the foot of the object if that has gone. */
  function originOf({ agent, source }: Bar): Lane | undefined {
    const band = source == null ? undefined : bandAt.get(source);
    return band && (laneOf(agent, band.object) ?? { y: band.y + band.height, height: 0 });
  }
  const moves = tracedMoves(canvas);
  const departed = byPair(
    moves.flatMap((bar) => (lens?.pieces.includes(bar) ? { ...bar, object: bar.source! } : [])),
  );

  function lanesOf(band: Band): Mark[] {
    const barsOf = groupBy(band.bars, ({ agent }) => agent);
    return band.lanes.map(({ agent, y, height }) => {
      const [lane, key] = [{ y, height }, pairKey({ agent, object: band.object })];
      const bars = barsOf.get(agent) ?? [];
      const at = laneOf(agent, band.object)!.y;
      const travelOf = (bar: Bar) => (originOf(bar)?.y ?? at) - at;
      const thin = (bar: Bar) =>
        barMarks(canvas, bar, boxOf(canvas.x, bar, lane), { travel: travelOf(bar) });
      const sliver = largest(slivers.get(key) ?? departed.get(key) ?? []);
      const contents = { bars, limits: limits.get(key) ?? [], sliver, travelOf };
      const marks =
        band.form === 'strip'
          ? bars.flatMap(thin)
          : [agentTag(canvas, agent, lane), ...laneMarks(canvas, lane, contents)];
      return { kind: 'group', key: `${agent} at ${band.object}`, marks };
    });
  }

  /** Drawn from the band's own top, so that a row which only shifts is not drawn again. */
  function marksOf({ y: top, ...placed }: Band): Mark[] {
    const lanes = placed.lanes.map((lane) => ({ ...lane, y: lane.y - top }));
    const band = { ...placed, y: 0, lanes };
    const cutoff = cutoffAt(canvas, band);
    const many = band.form === 'crowd' ? crowd(canvas, band, crowdBox(band), cutoff) : null;
    const treads = many?.treads ?? (cutoff ? treadsOf(band, cutoff) : []);
    const { shade, edge } = staircaseMarks(canvas, treads, band, cutoff);
    const above = canvas.headings === 'above' ? band.gap - 1 : 3;
    const marks = [
      ...(band.object === focus
        ? [glow(canvas, { y: band.y - above, height: band.height + above + 2 })]
        : []),
      backdrop(canvas, band, shade),
      heading(canvas, band),
      ...(many ? [many.mark] : []),
      ...lanesOf(band),
      ...tiesOf(band).map((tie) => tieBracket(canvas, tie)),
      ...edge,
      ...cutoffLabel(canvas, band),
    ];
    return [{ kind: 'group', marks, top }];
  }

  const rows = bands.map((band): Row => ({
    object: band.object,
    y: band.y - band.gap,
    height: band.height + band.gap,
    isFolded: band.form === 'strip',
    marks: once(() => marksOf(band)),
  }));
  const overlay = journeys(
    canvas,
    rows,
    moves.map((bar) => ({ bar, from: originOf(bar)!, to: laneOf(bar.agent, bar.object) })),
  );
  const last = bands.at(-1);
  return {
    rows,
    overlay,
    height: last ? last.y + last.height + last.below + 2 : 0,
    places: { row: (object) => bandAt.get(object), lane: laneOf },
    keys: {
      moved: overlay.length > 0,
      'cut-off': bands.some(
        (x) => (x.lanes.length > 0 || x.bars.length > 0) && cutoffAt(canvas, x),
      ),
      tie: bands.some((band) => tiesOf(band).length > 0),
      folded: bands.some(({ form }) => form === 'strip'),
      crowd: bands.some(({ form }) => form === 'crowd'),
    },
  };
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** A crowd stands under the lane of the agent who was searched for, if there is one. */
function crowdBox({ y, height, lanes }: Band): Lane {
  const above = (height * lanes.length) / (lanes.length + CROWD_LANES);
  return { y: y + above, height: height - above };
}

const tiesOf = ({ form, lanes }: Band): Lane[][] =>
  form === 'lanes'
    ? [...groupBy(lanes, ({ level }) => level).values()].filter((tie) => tie.length > 1)
    : [];

function tieBracket({ left, tag, em }: Canvas, tie: Lane[]): Mark {
  const x = left - tag - 0.6 * em;
  const [top, bottom] = [tie[0], tie[tie.length - 1]].map(({ y, height }) => y + height / 2);
  return bracket(
    [
      [x, top],
      [x - 0.35 * em, top],
      [x - 0.35 * em, bottom],
      [x, bottom],
    ],
    'muted',
  );
}

/** Names the cut-off in the shade beside it, in a lane of its class that is empty there. */
function cutoffLabel({ scene, x, right, small, numbers }: Canvas, band: Band): Mark[] {
  const cutoff = scene.cutoffs?.[band.object];
  if (!cutoff || band.form !== 'lanes') return [];
  const spans = ['cut-off ', showNumber(cutoff.time, numbers)];
  const start = x(cutoff.time) + 0.6 * small;
  // A short bar has its label beside it.
  const isClear = ({ from, to }: Bar) => x(to) < start && x(to) - x(from) > 5 * small;
  const lane = band.lanes.find(
    ({ agent, level }) =>
      level === cutoff.level && band.bars.every((bar) => bar.agent !== agent || isClear(bar)),
  );
  if (!lane || start + textWidth(spans, small) > right) return [];
  return [
    { kind: 'text', x: start, y: lane.y + lane.height / 2, spans, size: small, ink: 'alert' },
  ];
}
