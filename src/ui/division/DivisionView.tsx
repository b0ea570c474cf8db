import { pairingOf } from '../../core/division/divide.ts';
import { mechanismNamed } from '../../core/mechanisms/list.ts';
import { useSetting, useRows } from '../../state/settings.ts';
import { refusal } from '../../wording/mechanisms.ts';
import type { ViewProps } from '../common/view-props.ts';
import { Comparison } from './Comparison.tsx';
import { Idea } from './Idea.tsx';
import { ProblemStrip } from '../common/ProblemStrip.tsx';
import { Refusal } from './Refusal.tsx';
import { Toolbar } from './Toolbar.tsx';
import './division.css';

export default function DivisionView({ problem, source }: ViewProps) {
  const pairing = pairingOf(useSetting('mechanism')[0]);
  const reason = pairing && refusal(mechanismNamed(pairing.mechanism), problem);
  const [rows] = useRows();
  const isDense = pairing && (problem.agents.length > 4 || rows === 'object');
  return (
    <div className={isDense ? 'division dense' : 'division'}>
      <Toolbar problem={problem} pairing={pairing} hasBars={!reason} />
      {pairing ? <ProblemStrip problem={problem} /> : <Idea />}
      {pairing && reason && <Refusal problem={problem} name={pairing.mechanism} reason={reason} />}
      {pairing && !reason && (
        <Comparison key={pairing.mechanism} problem={problem} source={source} pairing={pairing} />
      )}
    </div>
  );
}
