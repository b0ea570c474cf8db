import { lazy } from 'react';
import { type Frame, closedCycles } from '../../state/run.ts';
import { Boundary } from '../common/Boundary.tsx';

const ClosedCycles = lazy(() => import('./ClosedCycles.tsx'));

/** Appears when a rejection cycle closes. Until then none of its code is loaded. */
export function CycleCard({ frame }: { frame: Frame }) {
  const { outcome, survey } = frame;
  const cycles = closedCycles(frame);
  if (cycles.length === 0 || !outcome || !survey) return null;
  return (
    <Boundary>
      <ClosedCycles frame={frame} outcome={outcome} survey={survey} count={cycles.length} />
    </Boundary>
  );
}
