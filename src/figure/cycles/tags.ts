// The labels of the graph of cycles: a box for each object, and a tag on each arrow.
import { max, sum } from 'd3-array';
import { routesOf } from '../../core/cycles/cycle.ts';
import type { Arrow } from '../../core/cycles/network.ts';
import type { Problem } from '../../core/problem.ts';
import { showNumber } from '../../wording/numbers.ts';
import { type Mark, label } from '../marks.ts';
import { textWidth } from '../text.ts';

/** Marks about the origin, and the size of the box that they fill. */
export interface Tag {
  width: number;
  height: number;
  mark: Mark;
}

const centred = (width: number, height: number, y = 0) =>
  ({ kind: 'rect', x: -width / 2, y: y - height / 2, width, height }) as const;

export function objectTag(problem: Problem, object: number, size: number): Tag {
  const { name } = problem.objects[object];
  const height = 1.55 * size;
  const width = Math.max(height, textWidth([name], 1.05 * size) + 0.6 * size);
  const marks: Mark[] = [
    { ...centred(width, height), radius: 4, fill: 'paper', stroke: 'ink' },
    { ...label(0, 0, [name], size, 'middle'), ink: 'ink', bold: true },
  ];
  return { width, height, mark: { kind: 'group', object, marks } };
}

/** One line of an arrow's tag, which can be drawn at any height. */
interface Line {
  width: number;
  at(y: number): Mark[];
}

/** Each carrier by name, the stops on her way, and the part of the loss that the arrow passes on. */
export function arrowTag(problem: Problem, arrow: Arrow, size: number): Tag {
  const leading = 1.35 * size;
  const part = arrow.part && [arrow.part.d === 1n ? 'all' : showNumber(arrow.part)];
  const partWidth = part ? textWidth(part, size) + 0.3 * size : 0;

  function carrier(agent: number, isFirst: boolean): Line {
    const { name } = problem.agents[agent];
    const chip = Math.max(leading, textWidth([name], size) + 0.6 * size);
    const beside = isFirst && arrow.agents.length === 1 ? partWidth : 0;
    const x = -beside / 2;
    return {
      width: chip + beside,
      at: (y) => [
        {
          kind: 'group',
          agent,
          marks: [
            { ...centred(chip, leading - 1, y), x: x - chip / 2, radius: leading / 2, fill: agent },
            { ...label(x, y, [name], size, 'middle'), ink: 'on-bar' },
          ],
        },
        ...(part && beside ? [figure(x + chip / 2 + beside / 2, y)] : []),
      ],
    };
  }
  const figure = (x: number, y: number): Mark => ({
    ...label(x, y, part!, size, 'middle'),
    ink: 'accent',
    bold: true,
  });
  const words = (text: string): Line => ({
    width: textWidth([text], size),
    at: (y) => [label(0, y, [text], size, 'middle')],
  });

  const lines = routesOf(problem, arrow).flatMap(({ agents, stops }, route) => [
    ...agents.map((agent, index) => carrier(agent, route + index === 0)),
    ...wrapped(stops.map((stop) => problem.objects[stop].name)).map(words),
  ]);
  if (part && arrow.agents.length > 1) lines.push({ width: partWidth, at: (y) => [figure(0, y)] });

  const [width, height] = [max(lines, (line) => line.width)!, leading * lines.length];
  const marks = lines.flatMap((line, index) => line.at((index + 0.5) * leading - height / 2));
  // The paper hides the arrow behind the words.
  const paper: Mark = { ...centred(width, height), radius: leading / 2, fill: 'paper' };
  return { width, height, mark: { kind: 'group', marks: [paper, ...marks] } };
}

const LONGEST_LINE = 16;

/** "via h, f", on as many lines as keep the tag narrow. */
function wrapped(stops: string[]): string[] {
  const lines: string[][] = [];
  stops.forEach((name, index) => {
    const word = `${index === 0 ? 'via ' : ''}${name}${index < stops.length - 1 ? ',' : ''}`;
    const line = lines.at(-1);
    if (line && sum([...line, word], ({ length }) => length + 1) <= LONGEST_LINE) line.push(word);
    else lines.push([word]);
  });
  return lines.map((line) => line.join(' '));
}
