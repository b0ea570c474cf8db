import { useState } from 'react';
import { dc } from '../../core/mechanisms/dc.ts';
import { useSession } from '../../state/session.ts';
import { useSetting } from '../../state/settings.ts';
import { Tabs } from '../common/Tabs.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { CheckTool } from './CheckTool.tsx';
import { CompareTool } from './CompareTool.tsx';
import { ControlsSlot } from './Controls.tsx';
import { LatticeTool } from './LatticeTool.tsx';
import { LotteryTool } from './LotteryTool.tsx';
import { LyingTool } from './LyingTool.tsx';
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
  const stale = useSession((session) => session.reading.error !== undefined);
  const [chosen, setTool] = useSetting('tool');
  const fallback = dc.objection(problem) ? 'check' : 'compare';
  const tool = chosen || fallback;
  const Tool = TOOLS[tool];
  return (
    <section className="fairness" aria-label="Fairness">
      <div className="row toolbar">
        <Tabs label="Tool" options={TABS} value={tool} onChange={setTool} />
        <div ref={setSlot} className="row" />
      </div>
      {stale && (
        <p className="callout small">The text has an error, so this is the last good problem.</p>
      )}
      <ControlsSlot value={slot}>
        <Tool problem={problem} source={source} />
      </ControlsSlot>
    </section>
  );
}
