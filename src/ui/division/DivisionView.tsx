import { type CSSProperties, useMemo, useRef, useState } from 'react';
import { pairingOf } from '../../core/division/divide.ts';
import { mechanismFor, mechanismNamed } from '../../core/mechanisms/list.ts';
import { TWO_AGENTS } from '../../lessons/division-examples.ts';
import { useRows, useSetting, useShows } from '../../state/settings.ts';
import { refusal } from '../../wording/mechanisms.ts';
import { ProblemStrip } from '../common/ProblemStrip.tsx';
import { useTightness } from '../common/use-tightness.ts';
import type { ViewProps } from '../common/view-props.ts';
import { Comparison } from './Comparison.tsx';
import { Idea } from './Idea.tsx';
import { Refusal } from './Refusal.tsx';
import { Toolbar } from './Toolbar.tsx';
import './division.css';

/** With too little room: smaller type, the two mechanisms abreast, bars or matrices, no captions. */
const LAYOUTS = [
  '',
  'tight',
  'tight abreast',
  'tight abreast either',
  'tight abreast either terse',
];
/** The bars are given room for at most this many rows, and scroll past that. */
const MOST_ROWS = 10;

export default function DivisionView({ problem, source }: ViewProps) {
  const hasTools = useShows('tools');
  const [rows] = useRows();
  const hasIdea = source === TWO_AGENTS.text;
  const chosen = pairingOf(useSetting('mechanism')[0]);
  const pairing = chosen ?? (hasIdea ? undefined : pairingOf(mechanismFor(problem).name));
  const reason = pairing && refusal(mechanismNamed(pairing.mechanism), problem);

  const ref = useRef<HTMLDivElement>(null);
  const subject = useMemo(() => [problem, pairing, rows], [problem, pairing, rows]);
  const layout = LAYOUTS[useTightness(ref, subject, LAYOUTS.length - 1)];
  const [showsMatrices, setShowsMatrices] = useState(false);
  const matrices = layout.includes('either') ? showsMatrices : undefined;
  const { agents, objects } = problem;
  const lanes = rows === 'agent' ? agents.length : agents.length + objects.length;
  return (
    <div
      ref={ref}
      className={`division ${layout} ${matrices ? 'as-matrices' : ''}`}
      style={{ '--rows': Math.min(MOST_ROWS, lanes) } as CSSProperties}
    >
      {hasTools && (
        <Toolbar
          pairing={pairing}
          hasIdea={hasIdea}
          hasBars={Boolean(pairing) && !reason}
          matrices={matrices}
          onMatrices={setShowsMatrices}
        />
      )}
      {pairing ? <ProblemStrip problem={problem} /> : <Idea problem={problem} source={source} />}
      {pairing && reason && <Refusal problem={problem} name={pairing.mechanism} reason={reason} />}
      {pairing && !reason && (
        <Comparison key={pairing.mechanism} problem={problem} source={source} pairing={pairing} />
      )}
    </div>
  );
}
