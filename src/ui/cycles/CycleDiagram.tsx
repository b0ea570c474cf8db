import type { Cycle, Link } from '../../core/cycles/cycle.ts';
import type { Problem } from '../../core/problem.ts';
import { agentColour } from '../../figure/palette.ts';
import { fitted, textWidth } from '../../figure/text.ts';
import { describeCycle } from '../../formats/cycle-words.ts';
import { plainText } from '../../formats/sentence.ts';

const WIDTH = 250;
const SIZE = 15;

interface Props {
  problem: Problem;
  cycle: Cycle;
  isLit(link: Link): boolean;
}

/** The objects of a cycle on a ring, joined by the agents who carry the rejected piece. */
export function CycleDiagram({ problem, cycle, isLit }: Props) {
  const count = cycle.links.length;
  const [rx, ry] = [82, count <= 2 ? 30 : Math.min(130, 16 + 12 * count)];
  const room = count <= 4 ? 66 : 38;
  const at = (turn: number) => {
    const angle = Math.PI * (1 + (2 * turn) / count);
    return [WIDTH / 2 + rx * Math.cos(angle), ry + 15 + ry * Math.sin(angle)];
  };
  const tag = (turn: number, name: string) => {
    const [x, y] = at(turn);
    const text = fitted(name, SIZE, room);
    return { x, y, text, half: Math.max(11, textWidth([text], SIZE) / 2 + 5) };
  };
  const objects = cycle.links.map(({ from }, turn) => tag(turn, problem.objects[from].name));

  function arrow(turn: number) {
    const ends = [objects[turn], objects[(turn + 1) % count]];
    const points = Array.from({ length: 61 }, (_, k) => at(turn + k / 60)).filter(([x, y]) =>
      ends.every((end) => Math.abs(x - end.x) > end.half + 4 || Math.abs(y - end.y) > 16),
    );
    return points.join(' ');
  }

  return (
    <svg
      className="cycle-diagram"
      viewBox={`0 0 ${WIDTH} ${2 * ry + 30}`}
      role="img"
      aria-label={plainText(problem, describeCycle(cycle))}
      fontSize={SIZE}
      textAnchor="middle"
    >
      {['link', 'lit'].map((name) => (
        <marker
          key={name}
          id={`arrow-${name}`}
          viewBox="0 0 8 8"
          refX={6}
          refY={4}
          markerWidth={9}
          markerHeight={9}
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d="M0 0L8 4L0 8z" fill={name === 'lit' ? 'var(--alert)' : 'var(--control)'} />
        </marker>
      ))}
      {cycle.links.map((link, turn) => {
        const [agent, ...others] = link.agents;
        const carrier = tag(
          turn + 0.5,
          problem.agents[agent].name + (others.length ? ` +${others.length}` : ''),
        );
        const object = objects[turn];
        return (
          <g key={turn}>
            <polyline
              className={isLit(link) ? 'link lit' : 'link'}
              points={arrow(turn)}
              markerEnd={`url(#arrow-${isLit(link) ? 'lit' : 'link'})`}
            />
            <g data-agent={agent}>
              <rect
                x={carrier.x - carrier.half}
                y={carrier.y - 11}
                width={2 * carrier.half}
                height={22}
                rx={11}
                fill={agentColour(agent)}
              />
              <text x={carrier.x} y={carrier.y + 5} fill="var(--on-bar)">
                {carrier.text}
              </text>
            </g>
            <g data-object={link.from} className="node">
              <rect
                x={object.x - object.half}
                y={object.y - 12}
                width={2 * object.half}
                height={24}
                rx={4}
              />
              <text x={object.x} y={object.y + 5}>
                {object.text}
              </text>
            </g>
          </g>
        );
      })}
    </svg>
  );
}
