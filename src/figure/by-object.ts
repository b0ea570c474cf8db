import { groupBy, range, unique } from '../core/lists.ts';
import { sharedLevels } from '../core/market.ts';
import { OUTSIDE } from '../core/problem.ts';
import { backdrop } from './axis.ts';
import { type Lane, agentTag, ghost, laneOfBars } from './bar.ts';
import { type Canvas, clamp } from './canvas.ts';
import { crowd } from './crowd.ts';
import { journeys } from './journeys.ts';
import { type Figure, type Mark, type Row, bracket, line } from './marks.ts';
import { headingAbove, headingBeside } from './object-heading.ts';
import { type Bar, type Pair, pairKey } from './scene.ts';

/** More agents than this at one object are drawn as a crowd. */
const MOST_LANES = 12;
const CROWD_LANES = 3;

interface Group {
  object: number;
  bars: Bar[];
  /** Agents by priority class, the highest first. */
  classes: number[][];
  crowded: boolean;
}

function groupsOf({ problem, scene, pinned }: Canvas): Group[] {
  const levelOf = sharedLevels(problem);
  const bars = groupBy(scene.bars, ({ object }) => object);
  const pairs = groupBy(scene.lanes ?? [], ({ object }) => object);
  const objects = [
    ...range(problem.objects.length),
    ...(bars.has(OUTSIDE) || pairs.has(OUTSIDE) ? [OUTSIDE] : []),
  ];
  return objects.map((object) => {
    const all = unique(
      [bars, pairs].flatMap((x) => x.get(object)?.map(({ agent }) => agent) ?? []),
    );
    const crowded = all.length > MOST_LANES;
    const agents = crowded ? all.filter((agent) => agent === pinned) : all.sort((i, j) => i - j);
    const classes = groupBy(agents, (agent) =>
      object === OUTSIDE ? agent : levelOf(agent, object),
    );
    const sorted = [...classes].sort(([x], [y]) => x - y).map(([, tie]) => tie);
    return { object, bars: bars.get(object) ?? [], classes: sorted, crowded };
  });
}

const laneCount = ({ classes, crowded }: Group): number =>
  Math.max(1, classes.flat().length + (crowded ? CROWD_LANES : 0));

/** A row for each object, with a lane for each proposer. `tagWidth` is the room for her name. */
export function rowsByObject(
  canvas: Canvas,
  tagWidth: number,
  stacked: boolean,
): Pick<Figure, 'rows' | 'overlay' | 'height'> {
  const { em, scene } = canvas;
  const groups = groupsOf(canvas);
  const [gap, padding] = [stacked ? 1.55 * em : 0.5 * em, 0.12 * em];
  const count = groups.reduce((total, group) => total + laneCount(group), 0);
  const room = canvas.height - groups.length * (gap + 2 * padding);
  const pitch = clamp(room / count, 1.15 * em, 2.7 * em);
  const inset = clamp(0.11 * pitch, 1, 0.3 * em);

  const lanes = new Map<number, Lane>();
  let y = 0;
  const bands = groups.map((group) => {
    const band = { y: y + gap, height: laneCount(group) * pitch + 2 * padding };
    group.classes.flat().forEach((agent, index) => {
      const lane = { y: band.y + padding + index * pitch + inset, height: pitch - 2 * inset };
      lanes.set(pairKey({ agent, object: group.object }), lane);
    });
    y = band.y + band.height;
    return band;
  });
  const laneOf = (agent: number, object?: number | null) =>
    object == null ? undefined : lanes.get(pairKey({ agent, object }));

  function marksOf({ object, bars, classes, crowded }: Group, band: Lane): Mark[] {
    const marks = [
      backdrop(canvas, band.y, band.height),
      stacked
        ? headingAbove(canvas, object, band.y - 0.65 * em)
        : headingBeside(canvas, object, band),
    ];
    if (crowded) {
      const height = CROWD_LANES * pitch;
      marks.push(crowd(canvas, object, bars, { y: band.y + band.height - height, height }));
    }
    const tagRight = canvas.left - 0.4 * em;
    for (const tie of classes) {
      const tied = tie.map((agent) => laneOf(agent, object)!);
      if (tie.length > 1) marks.push(tieBracket(tied, tagRight - tagWidth - 0.2 * em, em));
      tie.forEach((agent, index) => {
        const lane = tied[index];
        const hers = (pair: Pair) => pair.agent === agent && pair.object === object;
        const travelOf = ({ source }: Bar) => (laneOf(agent, source) ?? lane).y - lane.y;
        const contents = [
          agentTag(canvas, agent, tagRight, tagWidth, lane),
          ...laneOfBars(canvas, bars.filter(hers), lane, { travelOf }),
          ...(scene.limit?.pieces.filter(hers) ?? []).map((piece) => ghost(canvas, piece, lane)),
        ];
        marks.push({ kind: 'group', key: `${agent} at ${object}`, marks: contents });
      });
    }
    const cutoff = scene.cutoffs?.[object];
    if (cutoff) {
      const x = canvas.scale.x(cutoff.time);
      const paint = { stroke: 'alert', strokeWidth: 2, dashed: true } as const;
      marks.push(line(x, band.y - 0.15 * em, x, band.y + band.height + 0.15 * em, paint));
    }
    return marks;
  }

  const rows = groups.map((group, index): Row => ({
    object: group.object,
    y: bands[index].y - gap,
    height: bands[index].height + gap,
    marks: () => marksOf(group, bands[index]),
  }));
  return { rows, overlay: journeys(canvas, laneOf), height: y + 0.3 * em };
}

function tieBracket(lanes: Lane[], x: number, em: number): Mark {
  const [top, bottom] = [lanes[0], lanes[lanes.length - 1]].map((l) => l.y + l.height / 2);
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
