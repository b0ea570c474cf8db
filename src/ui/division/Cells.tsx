import { useMemo, useRef } from 'react';
import type { Division, Pairing } from '../../core/division/divide.ts';
import type { Problem } from '../../core/problem.ts';
import { textWidth, widestName } from '../../figure/text.ts';
import { Bars } from '../bars/Bars.tsx';
import { useBox } from '../common/use-box.ts';
import { partsScene } from './scenes.ts';

interface Props {
  problem: Problem;
  pairing: Pairing;
  division: Division;
  title: string;
  by: 'agent' | 'object';
}

/** In ems: about what the margins take besides the names, and the least cell that can be told apart. */
const [GUTTER, THINNEST] = [3, 0.7];

/** The parts on the time axis. By agent a cell must hold its object's name; by object it need not. */
export function Cells({ problem, pairing, division, title, by }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const box = useBox(ref);
  const axis = box ? box.width / box.em - GUTTER - widestName(problem.agents, 1) : 0;
  const scene = useMemo(() => {
    const needed = (object: number) =>
      THINNEST +
      (by === 'agent' ? textWidth([problem.objects[object]?.name ?? 'outside'], 0.95) : 0);
    return partsScene(problem, pairing, division, (object) => axis / needed(object));
  }, [problem, pairing, division, by, axis]);
  return (
    <div ref={ref} className="division-picture">
      <Bars problem={problem} scene={scene} title={title} by={by} folds="any" />
    </div>
  );
}
