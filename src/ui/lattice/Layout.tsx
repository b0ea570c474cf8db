// What the lattice tool's two faces share: one allocation, and Theorem 3 on several.
import { type ReactNode, useMemo, useRef } from 'react';
import type { Spot } from '../../formats/links/lattice.ts';
import type { ResultOf } from '../../state/workers.ts';
import type { Sentence } from '../../wording/sentence.ts';
import { Prose } from '../common/Prose.tsx';
import { useTightness } from '../common/use-tightness.ts';
import type { ViewProps } from '../common/view-props.ts';
import { type Placed, PlaneMap } from './PlaneMap.tsx';
import { Sliders } from './Sliders.tsx';
import type { Region } from './use-region.ts';

/** What is known of a problem's fair allocations as a whole. */
export interface Scope extends ViewProps, ResultOf<'extent'> {
  legs: number | null;
  /** The two agents whose plane is drawn, as a link spells them. Empty for a line. */
  plane: string;
  region: Region | null;
}

interface Props extends Scope {
  /** The layout starts afresh when this changes. */
  face: string;
  placed: Placed[];
  spots: Spot[];
  onChange(spots: Spot[]): void;
  paragraphs: Sentence[];
  children: ReactNode;
}

const TIGHTNESS = ['', 'tight', 'tight tighter'];

/** The means to move among fair allocations, a plane or sliders, with the words and the evidence. */
export function Layout({ face, plane, region, paragraphs, children, ...props }: Props) {
  const { problem, atStake } = props;
  const ref = useRef<HTMLDivElement>(null);
  const subject = useMemo(() => [problem, face], [problem, face]);
  const tightness = TIGHTNESS[useTightness(ref, subject, TIGHTNESS.length - 1)];
  return (
    <div ref={ref} className={`lattice ${plane ? 'on-plane' : 'on-line'} ${tightness}`}>
      {region && <PlaneMap {...props} region={region} />}
      {!plane && atStake.length > 0 && <Sliders {...props} />}
      <div className="lattice-said" role="status">
        {paragraphs.map((sentence, key) => (
          <p key={key} className={key === 0 && atStake.length === 0 ? 'lattice-unique' : undefined}>
            <Prose problem={problem} sentence={sentence} />
          </p>
        ))}
      </div>
      <div className="lattice-evidence" data-part="pins">
        {children}
      </div>
    </div>
  );
}
