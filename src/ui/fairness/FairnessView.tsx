import { useState } from 'react';
import { dc } from '../../core/mechanisms/dc.ts';
import { useSetting, useShows } from '../../state/settings.ts';
import { ProblemStrip } from '../common/ProblemStrip.tsx';
import { Tabs } from '../common/Tabs.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { LatticeTool } from '../lattice/LatticeTool.tsx';
import { CheckTool } from './check/CheckTool.tsx';
import { CompareTool } from './compare/CompareTool.tsx';
import { ControlsSlot } from './Controls.tsx';
import { LotteryTool } from './lottery/LotteryTool.tsx';
import { LyingTool } from './lying/LyingTool.tsx';
import { sizeOf } from './size.ts';
import './fairness.css';

const TOOLS = {
  compare: CompareTool,
  check: CheckTool,
  lattice: LatticeTool,
  lottery: LotteryTool,
  lying: LyingTool,
};

const TABS = [
  ['compare', 'Compare'],
  ['check', 'Check'],
  ['lattice', 'Lattice'],
  ['lottery', 'Lottery'],
  ['lying', 'Lying'],
] as const;

export default function FairnessView({ problem, source }: ViewProps) {
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const hasTools = useShows('tools');
  const [chosen, setTool] = useSetting('tool');
  const fallback = dc.objection(problem) ? 'check' : 'compare';
  const tool = chosen || fallback;
  const Tool = TOOLS[tool];
  const size = sizeOf(problem);
  // A class's roster needs the whole screen, and its readers need no one else's rankings.
  const isRoster = size === 'large' && tool === 'lottery';
  return (
    <section className={`fairness ${isRoster ? 'for-class' : `of-${size}`}`} aria-label="Fairness">
      {hasTools && (
        <div className="row toolbar">
          <Tabs label="Tool" options={TABS} value={tool} onChange={setTool} />
          <div ref={setSlot} className="row" />
        </div>
      )}
      {!isRoster && <ProblemStrip problem={problem} />}
      <ControlsSlot value={slot}>
        <Tool problem={problem} source={source} />
      </ControlsSlot>
    </section>
  );
}
